"""The review document of a machine: a sheet of joints in, and HTML, a workbook or a bill out.

`joints.select_machine` asks for the parts, and `document.document_of` writes the answer. No module
here needs a web server.
"""
