"""Finds the drives and parts of a document, through containers and links."""
