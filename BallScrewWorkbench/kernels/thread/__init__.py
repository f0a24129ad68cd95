"""Cuts a helical thread into a solid by writing its BREP text."""
