"""Settings, catalogue rows and results as FreeCAD properties."""
