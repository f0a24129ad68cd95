"""Finds the settings that had no effect on a report, and says so."""
