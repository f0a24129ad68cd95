"""Finds and ranks the parts that pass a duty."""
