"""Files from a document: solids, drawings and the parts list."""
