"""Release 1's path to the functions that make joints. Programs import it, so it must stay."""

from .assembly.joints import add_ground, add_joint

__all__ = ["add_ground", "add_joint"]
