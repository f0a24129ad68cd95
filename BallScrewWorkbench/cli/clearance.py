"""ballscrew clearance"""

from argparse import Namespace
from typing import Any

from ..checks.result import worst
from ..checks.unchecked import separate
from ..errors import InputError
from ..reports.terminal import paragraph
from ..reports.wording import verdict_word
from .inputs import is_document, read_document
from .output import print_json, print_results, status_of, with_unchecked


def clearance(options: Namespace) -> int:
    if not is_document(options):
        raise InputError(
            f"{options.file}: this command needs a FreeCAD document (.FCStd), which holds the "
            "machine round the drives."
        )
    drives: list[dict[str, Any]]
    drives, unchecked = separate(read_document(options, "sweep"))
    verdict = worst([drive["verdict"] for drive in drives])
    if options.json:
        print_json(with_unchecked({"verdict": verdict, "drives": drives}, unchecked))
    else:
        print_results([_as_text(drive) for drive in drives], unchecked)
    return status_of(verdict, unchecked)


def _as_text(drive: dict[str, Any]) -> str:
    findings = [*(hit["message"] for hit in drive["hits"]), *drive["reasons"]]
    lines = paragraph(drive["name"], f"{verdict_word(drive['verdict'])}: ")
    lines += [line for finding in findings for line in paragraph(finding, "  - ")]
    lines += [line for note in drive["notes"] for line in paragraph(note, "  ")]
    return "\n".join(lines)
