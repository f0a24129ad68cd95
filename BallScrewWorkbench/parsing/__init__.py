"""What users write, as numbers, units, tables and fields."""
