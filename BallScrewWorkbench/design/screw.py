"""The `[screw]` and `[supports]` tables: everything that decides the drive's shape."""

from dataclasses import dataclass

from ..catalog.nut import NUT_KINDS
from ..parsing.schema import described

MAX_LENGTH = 50_000
IDEAL_ENDS = ("fixed", "supported", "free")
ACCURACY_CLASSES = (
    "C0", "C1", "C2", "C3", "C5", "C7", "C8", "C10", "P1", "P3", "P5", "T5", "T7", "T9", "T10",
)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Screw:
    nut: str = described(
        "text", "The nut's name in a catalogue.", "", label="Nut", property="NutModel"
    )
    kind: str = described(
        "text", "Needed only where one name exists as several kinds.", "",
        label="Kind", property="Kind", choices=NUT_KINDS,
    )  # fmt: skip
    stroke: float | None = described(
        "length", "How far the nut travels.", None,
        label="Stroke", property="Stroke", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    thread_length: float | None = described(
        "length", "Usable thread; follows from stroke, nut length and overrun if not given.", None,
        label="Thread length", property="ThreadLength", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    overrun: float = described(
        "length", "Spare thread at each end of the stroke.", 10.0,
        label="Overrun", property="Overrun", least=0, most=MAX_LENGTH,
    )  # fmt: skip
    position: float = described(
        "length", "Where the nut stands, from the start of its stroke at the drive end.", 0.0,
        label="Position", property="Position", least=-MAX_LENGTH, most=MAX_LENGTH,
    )  # fmt: skip
    accuracy: str = described(
        "text", "Lead accuracy class, by JIS B 1192 (C) or ISO 3408 (P, T).", "C7",
        label="Accuracy class", property="Accuracy", choices=ACCURACY_CLASSES,
    )  # fmt: skip
    hand: str = described(
        "text", "Hand of the thread.", "right",
        label="Hand", property="Hand", choices=("right", "left"),
    )  # fmt: skip
    preload: str = described(
        "text", "A share of the dynamic rating (5 %) or a force (500 N); else the nut's own.", "",
        label="Preload", property="Preload",
    )  # fmt: skip
    clearance: str = described(
        "text", "The maker's clearance class (G1) or the axial play (0.02 mm); else the nut's own.",
        "", label="Clearance", property="Clearance",
    )  # fmt: skip
    efficiency: float | None = described(
        "number", "Efficiency of the screw when it drives; else the method's.", None,
        label="Efficiency", property="Efficiency", least=0.01, most=1,
    )  # fmt: skip
    incline: float = described(
        "angle", "90: the far end is above the drive end. -90: the shaft hangs.", 0.0,
        label="Incline", least=-90, most=90,
    )  # fmt: skip
    thread: str = described(
        "text", "A plain cylinder, or the real helical groove.", "plain",
        label="Thread", property="Thread", choices=("plain", "helical"),
    )  # fmt: skip
    rotating: str = described(
        "text", "Which part the motor turns.", "shaft",
        label="Rotating part", property="Rotating", choices=("shaft", "nut"),
    )  # fmt: skip
    flange_toward: str = described(
        "text", "The end that the nut's flange faces.", "drive_end",
        label="Flange toward", property="FlangeToward", choices=("drive_end", "far_end"),
    )  # fmt: skip
    drive_stub: str = described(
        "text", "Form 1, 2 or 3 of the shaft's drive end.", "plain",
        label="Drive stub", property="DriveStub", choices=("plain", "keyway", "flats"),
    )  # fmt: skip
    housing: str = described(
        "text", "A housing bolted to the nut, such as DSG16H.", "",
        label="Housing", property="HousingModel",
    )  # fmt: skip
    wiper: str = described(
        "text", "THK's seal: labyrinth RR, wiper ring WW or brush ZZ. It may lengthen the nut.", "",
        label="Wiper", property="Wiper", choices=("RR", "WW", "ZZ"),
    )  # fmt: skip
    lubricator: bool = described(
        "flag", "THK's QZ lubricator, which lengthens the nut.", False,
        label="QZ lubricator", property="Lubricator",
    )  # fmt: skip
    ball_diameter: float | None = described(
        "length", "Ball size, where the catalogue gives none.", None,
        label="Ball diameter", property="BallDiameter", above=0, most=50,
    )  # fmt: skip
    starts: int | None = described(
        "count", "Number of thread starts, where the catalogue gives none.", None,
        label="Starts", property="Starts", above=0, most=12,
    )  # fmt: skip
    hole_count: int | None = described(
        "count", "Number of flange holes, from the maker's drawing, where the catalogue has none.",
        None, label="Hole count", property="HoleCount", above=0, most=24,
    )  # fmt: skip
    hole_angle: float = described(
        "angle", "With a hole count: the first hole, from the line parallel to the flats.", 0.0,
        label="Hole angle", property="HoleAngle", least=0, most=180,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Supports:
    drive_end: str = described(
        "text", "A support unit, or an ideal end: fixed or supported.", "",
        label="Drive end", property="DriveEnd",
    )  # fmt: skip
    far_end: str = described(
        "text", "A support unit, or an ideal end: fixed, supported or free.", "",
        label="Far end", property="FarEnd",
    )  # fmt: skip
    span: float | None = described(
        "length", "With ideal ends only: the free length for speed and buckling.", None,
        label="Span", property="IdealSpan", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    drive_mounting: str = described(
        "text", "A flange unit's spigot points to the screw (A) or away from it (B).", "A",
        label="Drive end mounting", property="DriveMounting", choices=("A", "B"),
    )  # fmt: skip
    far_mounting: str = described(
        "text", "As the drive end's mounting, for a flange unit at the far end.", "A",
        label="Far end mounting", property="FarMounting", choices=("A", "B"),
    )  # fmt: skip
