"""The review document of a machine: a sheet of joints in, and HTML, a workbook or a bill out.

`document.review_bytes` does it all, from bytes to bytes. No module here needs a web server.
"""
