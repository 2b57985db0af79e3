"""Opens folders, archives and workbooks, down to plain text."""
