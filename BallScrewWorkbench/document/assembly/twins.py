"""Drives that move one carriage together, as two screws under a gantry do.

One of them leads. Each twin links to it and takes its settings, and an edit of a twin is passed on
to the leader, so that the two cannot drift apart.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import FreeCAD

from ...checks.rules.placement import mounting_tolerances
from ...design.installation import Mismatch
from ...design.pose import SHAFT
from ...errors import InputError
from ...i18n import tr
from .. import gui_hooks
from ..feature import type_of
from ..measure import global_placement
from ..storage import settings
from ..storage.properties import assign, ensure_plain
from .attaching import is_cut_to_fit

_GROUP = "Twin"
_POSITION, _SCREWS, _MASS = "Position", "Screws", "Mass"
# These tell the left side from the right.
_SIDED = (
    "Hand", "FlangeToward", "DriveMounting", "FarMounting", "HoleAngle", "HoleAngles",
    "BeltDirection",
)  # fmt: skip
# Properties that are shared or kept only together with another.
_FOLLOWS = dict.fromkeys((*settings.LENGTHS, "LengthGiven"), "Stroke")
_FOLLOWS |= {"Kind": "NutModel", "Moves": "Speed", "Loads": "Speed"}
_KEYS = {setting.name: key for key, setting in settings.SETTINGS.items()}
_SHARED = [name for name in {**_KEYS, **_FOLLOWS} if name not in (*_SIDED, _POSITION)]


def ensure(drive: Any) -> None:
    for type_name, name, doc, status in (
        ("LinkGlobal", "Twin", tr("The drive with which this one moves and shares its load."), ()),
        (
            "StringList", "OwnSettings",
            tr("The settings in which it differs from its twin. Edit one to make them alike."),
            ("ReadOnly",),
        ),
        ("Distance", "TwinOffset", tr("Its Position while that of its twin is zero."), ("Hidden",)),
        ("String", "PairedWith", tr("The twin for which those two were set."), ("Hidden",)),
        ("Integer", "TwinCount", tr("How many others share its load."), ("Hidden", "Output")),
    ):  # fmt: skip
        ensure_plain(drive, type_name, name, _GROUP, doc, *status)


def leader_of(drive: Any) -> Any:
    """The drive itself, unless it is a twin."""
    return getattr(drive, "Twin", None) or drive


def group_of(drive: Any) -> list[Any]:
    """The leader, and then its twins."""
    leader = leader_of(drive)
    twins = (each for each in leader.InList if type_of(each) and leader_of(each) is leader)
    return list(dict.fromkeys([leader, *twins]))


def pair(twin: Any, leader: Any) -> None:
    """Nothing moves and no part changes: what differs stays the twin's own until it is edited."""
    if type_of(leader) != "Drive" or leader.Twin or leader is twin:
        raise InputError(tr("Twin must be another drive, and one that is not a twin itself."))
    assign(twin, "Twin", leader)
    differing = {_FOLLOWS.get(n, n) for n in _SHARED if _value(twin, n) != _value(leader, n)}
    if _MASS in _expressions(leader):  # it weighs the whole carriage
        differing.discard(_MASS)
    twin.OwnSettings = sorted(differing - {_SCREWS})
    twin.TwinOffset = twin.Position.Value - _direction(twin) * leader.Position.Value
    twin.PairedWith = leader.Name


def keep_load_undivided(group: list[Any]) -> None:
    """For stored drives whose masses were typed: each may be its own share already."""
    if _MASS not in _expressions(group[0]):
        for drive in group:
            drive.TwinCount = len(group) - 1


def follow(drive: Any) -> None:
    """Gives a twin its leader's settings, and each drive its share of the load."""
    leader = leader_of(drive)
    if drive.PairedWith != (drive.Twin.Name if drive.Twin else ""):
        if drive.Twin:
            pair(drive, leader)
        else:
            drive.PairedWith, drive.OwnSettings = "", []
    others = len(group_of(drive)) - 1
    if drive.TwinCount != others:
        is_counted = drive.Screws <= drive.TwinCount + 1
        drive.Screws = others + 1 if is_counted else max(drive.Screws, others + 1)
        drive.TwinCount = others
    if leader is drive:
        return
    design = settings.read_design(leader)
    kept = _kept(drive)
    names = [name for name in (*_SHARED, _POSITION) if _FOLLOWS.get(name, name) not in kept]
    design = replace(design, screw=replace(design.screw, position=position_of(drive)))
    settings.write_design(drive, design, (_KEYS[name] for name in names if name in _KEYS))


def pass_on(drive: Any, name: str) -> None:
    """After the user has set a property: both drives take that value from now on."""
    if (name not in _SHARED and name != _POSITION) or name in _expressions(drive):
        return
    leader = leader_of(drive)
    share_again(drive, name)
    if leader is drive or drive.PairedWith != leader.Name:
        return
    if name in _expressions(leader):
        gui_hooks.warn(
            tr(
                "{name} of {drive} follows {leader}, where an expression sets it. Change that.",
                name=name, drive=drive.Label, leader=leader.Label,
            )
        )  # fmt: skip
    elif name == _POSITION:
        leader.Position = _direction(drive) * (drive.Position.Value - drive.TwinOffset.Value)
    else:
        setattr(leader, name, getattr(drive, name))


def share_again(drive: Any, name: str) -> None:
    shared = _FOLLOWS.get(name, name)
    for twin in group_of(drive)[1:]:
        assign(twin, "OwnSettings", [each for each in twin.OwnSettings if each != shared])


def state(drive: Any) -> object:
    """What a drive's findings rest on besides its own properties."""
    group = group_of(drive)
    return [each.Name for each in group], [*mismatches(drive), *notes(drive)]


def mismatches(drive: Any) -> Iterator[Mismatch]:
    """Each is found on both drives."""
    leader, *twins = group_of(drive)
    for twin in twins if drive is leader else [drive]:
        names = {"first": leader.Label, "second": twin.Label}
        skew = _axis(leader).cross(_axis(twin)).Length * leader.Stroke.Value
        limit, _ = mounting_tolerances(leader.Accuracy)  # the nuts are offset by as much
        if skew > limit:
            message = tr(
                "{first} and {second} move one carriage, but are not parallel: they diverge by "
                "{skew:.3f} mm over the stroke, and the limit is {limit:g} mm.",
                skew=skew, limit=limit, **names,
            )  # fmt: skip
            yield Mismatch(SHAFT, message, tr("Align the two screws."))
        kept = _kept(twin)  # the rest follows, though perhaps later in this recompute
        if "NutModel" in kept and _lead(leader) != _lead(twin):
            message = tr("{first} and {second} move one carriage, but differ in lead.", **names)
            yield Mismatch(SHAFT, message, tr("Set NutModel on either: the other follows."))
        if _POSITION in kept and abs(twin.Position.Value - position_of(twin)) > 1e-3:
            message = tr("{first} and {second} move one carriage, but differ in Position.", **names)
            yield Mismatch(SHAFT, message, tr("Give only {first} an expression.", **names))


def notes(drive: Any) -> Iterator[str]:
    group = group_of(drive)
    if len(group) < 2:
        return
    names = ", ".join(each.Label for each in group)
    if drive.Screws < len(group):
        yield tr(
            "{names} move one carriage, but this screw is checked for the whole of its mass and "
            "force. If those are the carriage's totals, set Screws to {count}.",
            names=names, count=len(group),
        )  # fmt: skip
    else:
        yield tr(
            "{names} move one carriage, and are assumed to share its load equally.", names=names
        )
    if own := sorted({name for each in group for name in each.OwnSettings}):
        yield tr(
            "These drives differ in {settings}. Edit a setting on either to make them alike.",
            settings=", ".join(own),
        )


def _kept(twin: Any) -> set[str]:
    """The properties that a twin does not take from its leader."""
    kept = {*twin.OwnSettings, *(_FOLLOWS.get(name, name) for name in _expressions(twin))}
    return kept | {"Stroke"} if is_cut_to_fit(twin) else kept


def _value(drive: Any, name: str) -> Any:
    """A length that only follows from the given ones does not count."""
    is_derived = name in settings.LENGTHS and name not in settings.given_lengths(drive)
    return None if is_derived else getattr(drive, name)


def _expressions(drive: Any) -> set[str]:
    return {name for name, _ in drive.ExpressionEngine}


def _axis(drive: Any) -> FreeCAD.Vector:
    return global_placement(drive).Rotation.multVec(FreeCAD.Vector(0, 0, 1))


def _direction(twin: Any) -> int:
    """-1 if its drive end is at the other end of the machine."""
    return 1 if _axis(twin).dot(_axis(twin.Twin)) >= 0 else -1


def position_of(twin: Any) -> float:
    return float(round(twin.TwinOffset.Value + _direction(twin) * twin.Twin.Position.Value, 9))


def _lead(drive: Any) -> float | None:
    try:
        return settings.read_design(drive).chosen_nut.lead
    except InputError:
        return None  # that drive reports it itself
