"""Release 1's path to a function that is public in `api`. Programs import it, so it must stay."""

from .version_differences import has_assembly_workbench

__all__ = ["has_assembly_workbench"]
