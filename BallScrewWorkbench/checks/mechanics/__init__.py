"""The calculations that several checks share: cycle, load path, friction and torque."""
