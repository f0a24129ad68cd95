"""FreeCAD runs this when its GUI starts."""

from BallScrewWorkbench import PYTHON_IS_TOO_OLD

if PYTHON_IS_TOO_OLD:
    from BallScrewWorkbench.old_python import register
else:
    from BallScrewWorkbench.gui.startup import register

register()
