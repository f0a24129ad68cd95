"""The parts list, or bill of materials."""
