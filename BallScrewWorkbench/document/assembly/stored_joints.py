"""Brings the joints of a document that has just been opened up to date."""

from contextlib import suppress
from functools import partial
from typing import Any

from ...errors import InputError
from ..storage.settings import SETTINGS, keys_of, read_design
from ..version_differences import (
    after_conversion,
    has_assembly_workbench,
    is_converted,
    revive_joint,
)
from . import twins
from .drive_joints import mechanism_of, set_pitch
from .joints import assembly_of, grounds_of, joints_of, watch_joints
from .stand_ins import frame_of
from .twin_joints import jointed_drives, regroup


def on_opening(drive: Any) -> None:
    """Objects are restored one by one, so the work is left to the last drive or joint."""
    assembly = assembly_of(frame_of(drive))
    if assembly is None or not has_assembly_workbench():
        return
    watch_joints()
    for joint in (*joints_of(assembly), *grounds_of(assembly).values()):
        revive_joint(joint)
    waiting = [joint for joint in joints_of(assembly) if not is_converted(joint)]
    for joint in waiting:
        after_conversion(joint, partial(_mend, assembly))
    if not waiting:
        _mend(assembly)


def convert_the_rest(drive: Any) -> None:
    """For joints whose turn had passed before they got their proxy."""
    assembly = assembly_of(frame_of(drive))
    for joint in joints_of(assembly) if assembly and has_assembly_workbench() else ():
        if not is_converted(joint):
            joint.Proxy.onDocumentRestored(joint)


def _has_had_its_turn(drive: Any) -> bool:
    """Until it is restored, it lacks the properties that were added since it was saved."""
    return hasattr(drive, "TwinCount") and len(keys_of(drive)) == len(SETTINGS)


def _mend(assembly: Any) -> None:
    """Puts back a left-hand pitch, which 1.1 sets to zero, and pairs twins of format 1."""
    if not all(map(is_converted, joints_of(assembly))):
        return
    drives = jointed_drives(assembly)
    if not all(map(_has_had_its_turn, drives)):
        return
    for drive in drives:
        if thread := mechanism_of(drive)[1].get("thread"):
            with suppress(InputError):  # the recompute reports it
                set_pitch(thread, read_design(drive))
    for twin in regroup(assembly):
        twins.keep_load_undivided(twins.group_of(twin))
