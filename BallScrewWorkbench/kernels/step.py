"""A STEP assembly (AP214) with names and colours, around solids that a kernel has written.

FreeCAD exports names and colours only from a document with a GUI. Writing the product structure
here needs neither, and gives the same file from each kernel.
"""

import re
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from typing import BinaryIO, NamedTuple

from ..design.pose import Pose, Vector
from ..errors import KernelError
from ..i18n import tr
from .products import Assembly, Piece, Product, distinct, product_names, products_in

_REFERENCE = re.compile(rb"#(\d+)")
_SOLID = re.compile(rb"^#(\d+) = (?:MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS)\(", re.MULTILINE)
_FACE = re.compile(rb"^#(\d+) = ADVANCED_FACE\(", re.MULTILINE)
_CONTEXT = re.compile(rb"^#(\d+) = \( GEOMETRIC_REPRESENTATION_CONTEXT\(3\)", re.MULTILINE)
_UNCERTAINTY = re.compile(rb"UNCERTAINTY_MEASURE_WITH_UNIT\(\s*LENGTH_MEASURE\(\s*([^)]+)\)")
_POINT = re.compile(rb"#(\d+)=CARTESIAN_POINT\(([^;]*);\r?\n")
_INDENT = re.compile(rb"\n +")
_CHUNK = 1 << 20


class _Written(NamedTuple):
    definition: str
    shape: str
    origin: str


def write_assembly(file: BinaryIO, whole: Assembly, piece_step: Callable[[Piece], bytes]) -> None:
    """`piece_step` gives the STEP file, in mm, that the kernel writes for one solid alone."""
    made = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%S")
    file.write(
        "ISO-10303-21;\nHEADER;\n"
        "FILE_DESCRIPTION(('Ball screw drive'),'2;1');\n"
        f"FILE_NAME({_string(whole.name)},'{made}',(''),(''),'','Ball Screw Workbench','');\n"
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\n"
        "ENDSEC;\nDATA;\n".encode("ascii")
    )
    writer, products = _Writer(file), products_in(whole)
    written: dict[Product, _Written] = {}
    for product, name in zip(products, product_names(products), strict=True):
        if isinstance(product, Piece):
            written[product] = writer.piece(name, product, piece_step(product))
        else:
            members = [(each.name, written[each.product], each.pose) for each in product.members]
            written[product] = writer.assembly(name, members)
    file.write(b"ENDSEC;\nEND-ISO-10303-21;\n")


class _Writer:
    def __init__(self, file: BinaryIO) -> None:
        self._file, self._count = file, 0
        add = self._add
        application = add(
            "APPLICATION_CONTEXT('core data for automotive mechanical design processes')"
        )
        add(
            "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,"
            f"{application})"
        )
        self._product_context = add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        self._definition_context = add(
            f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')"
        )
        self._units = (
            add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))"),
            add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))"),
            add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())"),
        )

    def assembly(self, name: str, members: Sequence[tuple[str, _Written, Pose]]) -> _Written:
        add = self._add
        origin, places = self._axes(Pose()), [self._axes(pose) for _, _, pose in members]
        shape = add(f"SHAPE_REPRESENTATION('',({','.join([origin, *places])}),{self._context()})")
        whole = self._product(name, shape, origin)
        labels = distinct(label for label, _, _ in members)
        for label, (_, member, _), place in zip(labels, members, places, strict=True):
            usage = add(
                f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{self._count}',{_string(label)},'',"
                f"{whole.definition},{member.definition},$)"
            )
            move = add(f"ITEM_DEFINED_TRANSFORMATION('','',{member.origin},{place})")
            relation = add(
                f"(REPRESENTATION_RELATIONSHIP('','',{member.shape},{shape}) "
                f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move}) "
                "SHAPE_REPRESENTATION_RELATIONSHIP())"
            )
            placed = add(f"PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',{usage})")
            add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{placed})")
        return whole

    def piece(self, name: str, piece: Piece, text: bytes) -> _Written:
        add = self._add
        solid, faces, uncertainty = self._solid(piece, text)
        context, origin = self._context(uncertainty), self._axes(Pose())
        shape = add(f"ADVANCED_BREP_SHAPE_REPRESENTATION('',({origin},{solid}),{context})")
        styles = {c: self._style(c) for c in dict.fromkeys((piece.colour, *piece.face_colours))}
        whole = add(f"STYLED_ITEM('color',({styles[piece.colour]}),{solid})")
        styled = [whole]
        if len(faces) == len(piece.face_colours):
            styled += [
                add(f"OVER_RIDING_STYLED_ITEM('color',({styles[colour]}),{face},{whole})")
                for face, colour in zip(faces, piece.face_colours, strict=True)
                if colour != piece.colour
            ]
        items = ",".join(styled)
        add(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({items}),{context})")
        return self._product(name, shape, origin)

    def _style(self, colour: Vector) -> str:
        style = self._add(f"COLOUR_RGB('',{_reals(colour)})")
        for wrapper in (
            "FILL_AREA_STYLE_COLOUR('',{})",
            "FILL_AREA_STYLE('',({}))",
            "SURFACE_STYLE_FILL_AREA({})",
            "SURFACE_SIDE_STYLE('',({}))",
            "SURFACE_STYLE_USAGE(.BOTH.,{})",
            "PRESENTATION_STYLE_ASSIGNMENT(({}))",
        ):
            style = self._add(wrapper.format(style))
        return style

    def _solid(self, piece: Piece, text: bytes) -> tuple[str, list[str], float]:
        """Copies the solid's entities, which OpenCASCADE writes in one run, under new numbers.

        Gives the solid, its faces in their order, and its uncertainty.
        """
        solid = _SOLID.search(text)
        context = solid and _CONTEXT.search(text, solid.end())
        uncertainty = context and _UNCERTAINTY.search(text, context.end())
        if not (solid and context and uncertainty):
            raise KernelError(tr("The kernel wrote no STEP solid for {body}.", body=piece.name))
        first = self._count + 1
        shift = first - int(solid[1])
        chunks, twins = _without_twin_points(text, solid.start(), context.start())
        for chunk in chunks:
            pieces = _REFERENCE.split(chunk)
            pieces[1::2] = [b"#%d" % (int(twins.get(old, old)) + shift) for old in pieces[1::2]]
            self._file.write(b"".join(pieces))
        self._count = int(context[1]) + shift - 1
        faces = _FACE.findall(text) if piece.face_colours else []
        return f"#{first}", [f"#{int(face) + shift}" for face in faces], float(uncertainty[1])

    def _product(self, name: str, shape: str, origin: str) -> _Written:
        add, text = self._add, _string(name)
        product = add(f"PRODUCT({text},{text},'',({self._product_context}))")
        add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        formation = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        definition = add(f"PRODUCT_DEFINITION('design','',{formation},{self._definition_context})")
        own_shape = add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        add(f"SHAPE_DEFINITION_REPRESENTATION({own_shape},{shape})")
        return _Written(definition, shape, origin)

    def _context(self, uncertainty: float = 1e-7) -> str:
        measure = self._add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({uncertainty:.3E}),{self._units[0]},"
            "'distance_accuracy_value','confusion accuracy')"
        )
        return self._add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3) "
            f"GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({measure})) "
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({','.join(self._units)})) "
            "REPRESENTATION_CONTEXT('','3D'))"
        )

    def _axes(self, pose: Pose) -> str:
        origin = self._add(f"CARTESIAN_POINT('',({_reals(pose.origin)}))")
        z_axis = self._add(f"DIRECTION('',({_reals(pose.z_axis)}))")
        x_axis = self._add(f"DIRECTION('',({_reals(pose.x_axis)}))")
        return self._add(f"AXIS2_PLACEMENT_3D('',{origin},{z_axis},{x_axis})")

    def _add(self, entity: str) -> str:
        self._count += 1
        self._file.write(f"#{self._count}={entity};\n".encode("ascii"))
        return f"#{self._count}"


def _without_twin_points(
    text: bytes, start: int, end: int
) -> tuple[list[bytes], dict[bytes, bytes]]:
    """The entities in chunks, less points that are said again, and what stands in for those.

    A groove's edges have the poles of its faces, so this saves a third of a thread's file.
    """
    chunks, twins = [], {}
    while start < end:
        stop = text.index(b"\n#", min(start + _CHUNK, end - 1)) + 1
        chunk = _INDENT.sub(b"\n", text[start:stop].replace(b" = ", b"="))
        pieces = _POINT.split(chunk)
        kept = [pieces[0]]
        seen: dict[bytes, bytes] = {}
        for number, place, following in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
            place = b"".join(place.split())
            if seen.setdefault(place, number) == number:
                kept.append(b"#%s=CARTESIAN_POINT(%s;\n" % (number, place))
            else:
                twins[number] = seen[place]
            kept.append(following)
        chunks.append(b"".join(kept))
        start = stop
    return chunks, twins


def _reals(values: Vector) -> str:
    return ",".join(f"{value:.14E}" for value in values)


def _string(text: str) -> str:
    """Text as ISO 10303-21 spells it: printable ASCII, and all else in hexadecimal."""

    def escaped(run: re.Match[str]) -> str:
        return f"\\X2\\{run[0].encode('utf-16-be', 'replace').hex().upper()}\\X0\\"

    return "'" + re.sub(r"[^ -~]+", escaped, text.replace("\\", "\\\\").replace("'", "''")) + "'"
