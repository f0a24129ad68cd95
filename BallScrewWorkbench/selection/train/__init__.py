"""Chooses a motor, a coupling and a mount together with the screw."""
