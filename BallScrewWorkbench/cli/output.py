"""What the commands print, and their exit status."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..errors import InputError

FAILED = 1
BAD_INPUT = 2
LACKED_DATA = 3
INTERNAL_ERROR = 4
INTERRUPTED = 130


def status_of(verdict: str, unchecked: Sequence[tuple[str, str]] = ()) -> int:
    """Also names on standard error the drives that could not be checked."""
    for _, message in unchecked:
        complain(f"error: {message}")
    return BAD_INPUT if unchecked else {"fail": FAILED, "unknown": LACKED_DATA}.get(verdict, 0)


def with_unchecked(data: dict[str, Any], unchecked: Sequence[tuple[str, str]]) -> dict[str, Any]:
    """A document's JSON. It has no verdict while one of its drives has none."""
    listed = [{"name": name, "message": message} for name, message in unchecked]
    return data | {"unchecked": listed} | ({"verdict": "error"} if unchecked else {})


def print_results(texts: Sequence[str], unchecked: Sequence[tuple[str, str]]) -> None:
    from ..reports.terminal import paragraph

    causes = ["\n".join(paragraph(message, "Not checked: ")) for _, message in unchecked]
    if texts:  # otherwise standard error says it all
        print("\n\n".join([*texts, *causes]))


def require_ending(option: str, name: str | None, *endings: str) -> None:
    """Also keeps a slip of the hand from overwriting the design file."""
    if name is not None and Path(name).suffix.lower() not in map(str.lower, endings):
        raise InputError(f"{option} {name}: the name must end in {' or '.join(endings)}.")


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def complain(message: str) -> None:
    # A message may quote a user's file, whose control characters must not steer the terminal.
    harmless = "".join(c if c.isprintable() or c == "\n" else "?" for c in message)
    print(f"ballscrew: {harmless}", file=sys.stderr)
