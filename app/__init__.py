"""The service: HTTP, files, the page and the command line."""

VERSION = "1.0.0"
