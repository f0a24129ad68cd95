"""Reading and writing design files and duty files."""
