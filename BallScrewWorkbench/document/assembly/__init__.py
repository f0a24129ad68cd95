"""A drive in the user's machine: attachment, joints and clearance."""
