"""Whether an open task panel holds up a command."""

import FreeCADGui

# Open task panels that only show something. They close for a command, and do not hold it up.
passive_panels: set[object] = set()


def is_held_up() -> bool:
    """A panel that edits holds an undo step open, which a command would cut in two."""
    return bool(FreeCADGui.Control.activeDialog()) and not passive_panels


def close_passive_panel() -> None:
    if passive_panels:
        passive_panels.clear()
        FreeCADGui.Control.closeDialog()
