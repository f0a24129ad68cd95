"""Commands that read and write files."""

from typing import Any

import FreeCAD

from ...i18n import tr, translatable
from ..dialogs import ask_open_path, ask_save_path, ask_save_path_and_kind, inform, show_status
from ..progress import busy
from ..selected_objects import as_picked, selected_drive, selected_in_place, selected_references
from .command import Command, always


def _import_design() -> None:
    from ... import api
    from ...document.drive import validate
    from ...document.preferences import user_catalog
    from ..camera import show_if_alone

    path = ask_open_path(tr("Import design file"), tr("Design file"), ["toml"])
    if path is None:
        return
    with busy(tr("Building the drive…")):
        design = api.load_design(path, user_catalog())
        validate(design)
        document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
        api.create_drive(document, design)
    show_if_alone(document)


def _export_design() -> None:
    from ... import api

    drive = selected_drive()
    design = api.design_of(as_picked(drive))
    path = ask_save_path(tr("Export design file"), drive.Label, tr("Design file"), ["toml"])
    if path:
        api.save_design(design, path)
        show_status(tr("Written: {path}", path=path))


def _export_solids(title: str, kind: str, endings: list[str]) -> None:
    from ...document.export.solids import SolidExport

    chosen = _made_mount() or (
        selected_in_place() if selected_references() else [FreeCAD.ActiveDocument]
    )
    export = SolidExport(chosen, as_mesh=kind == "STL", all_solids=not _is_one_drive(chosen))
    helical = tr("{kind} with helical threads", kind=kind)
    kinds = [kind, helical] if export.lacks_real_threads else [kind]
    path, chosen_kind = ask_save_path_and_kind(title, export.name, kinds, endings)
    if path is None:
        return
    with busy(tr("Writing {name}…", name=path.name)) as advance:
        summary = export.write(path, chosen_kind == helical, advance)
    written = tr("Written: {path}", path=path)
    show_status(f"{written}. {summary}")
    if export.notes:
        inform(title, f"{written}\n{summary}", export.notes)


def _made_mount() -> list[Any]:
    """Selected alone, it goes to the workshop alone. Any other part stands for its drive."""
    from ...document.discovery.tree import resolve
    from ...document.feature import type_of

    selected = [resolve(*each) for each in selected_references()]
    return [selected[0].reference] if [type_of(each.obj) for each in selected] == ["Mount"] else []


def _is_one_drive(chosen: list[Any]) -> bool:
    """Or one part. That is written whole, whatever of it is hidden."""
    from ...design.part_kinds import KINDS
    from ...document.discovery.tree import resolve
    from ...document.feature import type_of

    first, *others = chosen
    is_object = isinstance(first, tuple) and not others
    return is_object and type_of(resolve(*first).obj) in ("Drive", *KINDS)


COMMANDS = (
    Command(
        name="BallScrew_ExportStep",
        text=translatable("Export STEP…"),
        tool_tip=translatable(
            "Writes the selection, or else the whole machine, as an assembly of named, coloured "
            "parts."
        ),
        icon="export-step",
        run=lambda: _export_solids(tr("Export STEP"), "STEP", ["step", "stp"]),
        in_context_menu=True,
    ),
    Command(
        name="BallScrew_ExportStl",
        text=translatable("Export STL…"),
        tool_tip=translatable("Writes the selection, or else the whole machine, as a mesh."),
        icon="export-stl",
        run=lambda: _export_solids(tr("Export STL"), "STL", ["stl"]),
        in_toolbar=False,
    ),
    Command(
        name="BallScrew_ImportDesign",
        text=translatable("Import design file…"),
        tool_tip=translatable("Builds a drive from a design file."),
        icon="import-design",
        run=_import_design,
        is_active=always,
    ),
    Command(
        name="BallScrew_ExportDesign",
        text=translatable("Export design file…"),
        tool_tip=translatable("Writes the selected drive's settings as a design file."),
        icon="export-design",
        run=_export_design,
        in_context_menu=True,
    ),
)
