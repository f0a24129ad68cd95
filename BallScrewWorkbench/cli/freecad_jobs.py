"""What the command line does inside FreeCAD's process."""

import pickle
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import FreeCAD

from ..checks.unchecked import Unchecked
from ..design.design import Design
from ..design.installation import Installation
from ..document.assembly.clearance import clearance_of
from ..document.create import create_drive
from ..document.discovery.installations import for_each_screw, try_installations
from ..document.export.parts_list import document_parts
from ..document.export.solids import SolidExport, export_document
from ..document.version_differences import has_assembly_workbench
from ..errors import InputError, KernelError
from ..files import replacing
from ..reports.parts_list.items import Item
from .locate import SETTING


def build(design: Design, path: str) -> None:
    drive = create_drive(FreeCAD.newDocument("Drive"), design)
    if _ending(path) == ".fcstd":
        export_document(drive.Document, path)
    else:
        SolidExport([drive], _ending(path) == ".stl", all_solids=False).write(path, False)


def export_machine(source: str, real_threads: bool, path: str) -> list[str]:
    """Gives a summary of the file, and then the notes on it."""
    document = _open(source)
    with zipfile.ZipFile(source) as archive:
        has_assembly = b'type="Assembly::AssemblyObject"' in archive.read("Document.xml")
    if has_assembly and not has_assembly_workbench():
        # It has dropped the Assembly, and with it the place of all that was in it.
        raise KernelError(
            f"{source} holds an Assembly, which FreeCAD {'.'.join(FreeCAD.Version()[:2])} cannot "
            f"load. Set {SETTING} to the path of FreeCAD 1.0 or later."
        )
    export = SolidExport([document], _ending(path) == ".stl", all_solids=True)
    return [export.write(path, real_threads), *export.notes]


def measure(path: str) -> list[Installation | Unchecked]:
    return _of_drives(try_installations(_open(path)), path)


def sweep(path: str) -> list[dict[str, Any] | Unchecked]:
    found = for_each_screw(_open(path), lambda screw, survey: clearance_of(screw, survey).to_dict())
    return _of_drives(found, path)


def list_parts(path: str) -> list[Item]:
    return document_parts(_open(path))


_JOBS: dict[str, Callable[..., object]] = {
    job.__name__: job for job in (build, export_machine, measure, sweep, list_parts)
}


def _of_drives(results: list[Any], path: str) -> list[Any]:
    if not results:
        raise InputError(f"{path} holds no ball screw drive.")
    return results


def _ending(path: str) -> str:
    return Path(path).suffix.lower()


def _open(path: str) -> Any:
    try:
        # FreeCAD opens what it can of a damaged file, and says so only in its log.
        with zipfile.ZipFile(path) as archive:
            archive.getinfo("Document.xml")
            if damaged := archive.testzip():
                raise zipfile.BadZipFile(f"{damaged} is damaged")
        return FreeCAD.openDocument(path)
    except Exception as error:
        raise InputError(f"{path} is no readable FreeCAD document: {error}") from None


def answer(folder: Path) -> None:
    job, arguments = pickle.loads((folder / "job.pickle").read_bytes())
    try:
        result = _JOBS[job](*arguments)
    except (InputError, KernelError) as error:
        result = type(error)(str(error))
    except Exception as error:
        result = KernelError(f"FreeCAD failed: {type(error).__name__}: {error}")
    with replacing(folder / "answer.pickle") as draft:
        draft.write_bytes(pickle.dumps(result))
