"""The report, the preview and the notices, and their templates."""
