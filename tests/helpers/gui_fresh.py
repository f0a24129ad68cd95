"""Opens a document in a FreeCAD that has just started, and writes down what it finds."""

import json
import sys
from pathlib import Path

import FreeCAD
import FreeCADGui


def main(path, findings_path):
    found, opened = {"modules": _loaded()}, []
    sys.addaudithook(lambda event, arguments: event == "open" and opened.append(str(arguments[0])))
    document = FreeCAD.openDocument(path)
    # The offer of updates reads the catalogues as soon as the event loop runs.
    found["catalogues"] = [
        name for name in opened if "/catalogs/" in name and "/tables/" not in name
    ]
    if "BallScrewWorkbench" in FreeCADGui.listWorkbenches():
        from BallScrewWorkbench import i18n

        found["language"] = i18n.language()
        found["tool_tip"] = FreeCADGui.getWorkbench("BallScrewWorkbench").ToolTip
        FreeCADGui.activateWorkbench("BallScrewWorkbench")
    FreeCADGui.updateGui()
    view = FreeCADGui.getDocument(document.Name).ActiveView
    parts = [obj for obj in document.Objects if obj.isDerivedFrom("Part::Feature")]
    found["colours"] = {part.Name: len(set(part.ViewObject.DiffuseColor)) for part in parts}
    found["drawn"] = _drawn(view)
    Path(findings_path).write_text(json.dumps(found))


def _loaded():
    return sorted(name for name in sys.modules if name.startswith(("BallScrewWorkbench", "numpy")))


def _drawn(view):
    """The objects that a user could click on, along the line on which the shaft lies."""
    width, height = view.getSize()
    view.setAnimationEnabled(False)
    view.viewTop()
    view.fitAll()
    hits = (view.getObjectInfo((x, height // 2)) for x in range(0, width, 6))
    return sorted({hit["Object"] for hit in hits if hit})
