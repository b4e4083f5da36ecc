"""Reading and writing users' files: tables, workbooks and notebooks."""
