"""The geometry of a helical groove."""
