"""Where motor, coupling, belt and mount stand beyond the drive end."""
