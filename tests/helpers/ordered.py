"""Short ways to a design without a duty, and to one of its findings."""

from BallScrewWorkbench import api
from BallScrewWorkbench.design.files.reading import design_from_dict


def drive(nut, drive_end="fixed", far_end="supported", **screw):
    supports = {"drive_end": drive_end, "far_end": far_end}
    return design_from_dict({"screw": {"nut": nut, **screw}, "supports": supports})


def finding(design, check="availability"):
    return next(each for each in api.check(design).checks if each.id == check)
