"""The load and speed checks."""
