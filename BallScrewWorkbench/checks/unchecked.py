"""Drives of a document that cannot be checked, beside the results of those that can."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from ..errors import InputError
from .result import Report

_Result = TypeVar("_Result")


class Unchecked(NamedTuple):
    name: str  # of the drive, or of a broken link that may hold one
    message: str  # the cause, which names the object


class IncompleteCheckError(InputError):
    """Some drives cannot be checked. `unchecked` names them, and `reports` covers the others."""

    def __init__(self, unchecked: Sequence[Unchecked], reports: Sequence[Report]) -> None:
        super().__init__("\n".join(each.message for each in unchecked))
        self.unchecked, self.reports = list(unchecked), list(reports)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), (self.unchecked, self.reports)


def separate(results: Sequence[_Result | Unchecked]) -> tuple[list[_Result], list[Unchecked]]:
    return (
        [each for each in results if not isinstance(each, Unchecked)],
        [each for each in results if isinstance(each, Unchecked)],
    )
