"""Stroke, thread length and overall length: which are given, and what follows from them."""

from typing import Any

from ...design.installation import Installation
from .properties import set_status
from .settings import LENGTHS, OVERALL, SETTINGS, give_lengths, given_lengths


class LengthInput:
    """For a proxy whose object has the three lengths."""

    _travel_edited = ""  # Stroke or ThreadLength, if it was set since the last recompute

    def select_length(self, obj: Any, changed: str) -> None:
        """Makes the length that the user has just set a given one.

        An overall length stays until it is set to zero, since that screw has been bought. A new
        one gives the longest stroke, unless the stroke is set with it or has an expression.
        """
        if changed not in LENGTHS or not hasattr(obj, "LengthGiven"):
            return
        given, is_set = given_lengths(obj), bool(getattr(obj, changed).Value)
        travel = [name for name in given if name != OVERALL]
        if changed != OVERALL:
            self._travel_edited = changed
            others = [OVERALL] if OVERALL in given else []
            give_lengths(obj, [*others, changed] if is_set else others or [changed])
        elif not is_set:
            give_lengths(obj, travel or ["Stroke"])
        elif OVERALL not in given:
            kept = {self._travel_edited, *dict(obj.ExpressionEngine)}
            give_lengths(obj, [OVERALL, *(name for name in travel if name in kept)])

    def show_derived_lengths(self, obj: Any, installation: Installation) -> None:
        self._travel_edited = ""
        for name in set(LENGTHS) - set(given_lengths(obj)):
            setting = LENGTHS[name]
            SETTINGS[setting].write(obj, getattr(installation, setting.partition(".")[2]))


def make_overall_length_an_input(obj: Any) -> None:
    """From format 1, where it was a result. It stays one until the user sets it."""
    if OVERALL in obj.PropertiesList:
        setting = SETTINGS[LENGTHS[OVERALL]]
        for status in ("ReadOnly", "Output", "Hidden"):
            set_status(obj, OVERALL, status, False)
        obj.setGroupOfProperty(OVERALL, setting.group)
        obj.setDocumentationOfProperty(OVERALL, setting.tool_tip())
