"""The `[screw]` and `[supports]` tables: everything that decides the drive's shape."""

from dataclasses import dataclass

from ..catalog.nut import NUT_KINDS
from ..parsing.schema import described
from .pose import DRIVE_SUPPORT, FAR_SUPPORT

MAX_LENGTH = 50_000
IDEAL_ENDS = ("fixed", "supported", "free")
ACCURACY_CLASSES = (
    "C0", "C1", "C2", "C3", "C5", "C7", "C8", "C10", "P1", "P3", "P5", "T5", "T7", "T9", "T10",
)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Screw:
    nut: str = described(
        "text",
        "Model number of the nut, as listed in a catalogue.",
        "",
        label="Nut",
        property="NutModel",
    )
    kind: str = described(
        "text",
        "Ground, rolled or trapezoidal. Needed only if the model exists in several kinds.", "",
        label="Kind", property="Kind", choices=NUT_KINDS,
    )  # fmt: skip
    overall_length: float | None = described(
        "length",
        "Length of the screw from tip to tip, as it is bought. By default, it follows from the "
        "stroke.", None,
        label="Overall length", property="OverallLength", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    stroke: float | None = described(
        "length",
        "Travel of the nut. With an overall length, the default is the longest that fits.", None,
        label="Stroke", property="Stroke", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    thread_length: float | None = described(
        "length",
        "Usable thread length. By default, the stroke plus the nut length and both overruns.", None,
        label="Thread length", property="ThreadLength", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    overrun: float = described(
        "length", "Overtravel: the spare thread at each end of the stroke.", 10.0,
        label="Overrun", property="Overrun", least=0, most=MAX_LENGTH,
    )  # fmt: skip
    position: float = described(
        "length",
        "Position of the nut, measured from the start of its stroke at the drive end.", 0.0,
        label="Position", property="Position", least=-MAX_LENGTH, most=MAX_LENGTH,
    )  # fmt: skip
    accuracy: str = described(
        "text", "Lead accuracy class (grade) to JIS B 1192 (C) or ISO 3408 (P, T).", "C7",
        label="Accuracy class", property="Accuracy", choices=ACCURACY_CLASSES,
    )  # fmt: skip
    hand: str = described(
        "text", "Right-hand or left-hand thread.", "right",
        label="Hand", property="Hand", choices=("right", "left"),
    )  # fmt: skip
    preload: str = described(
        "text",
        "Preload as a percentage of the dynamic load rating (5 %), as a force (500 N) or as "
        "Thomson's nut type (FK, FZ or FL). By default, the catalogue value is used.", "",
        label="Preload", property="Preload",
    )  # fmt: skip
    clearance: str = described(
        "text",
        "The maker's clearance class (G1) or the axial play (0.02 mm). By default, the catalogue "
        "value is used.",
        "", label="Clearance", property="Clearance",
    )  # fmt: skip
    efficiency: float | None = described(
        "number",
        "Forward efficiency of the screw. By default, the calculation method sets it.", None,
        label="Efficiency", property="Efficiency", least=0.01, most=1,
    )  # fmt: skip
    incline: float = described(
        "angle",
        "Angle from the horizontal. At 90 the far end is above the drive end; at -90 it is below.",
        0.0,
        label="Incline", least=-90, most=90,
    )  # fmt: skip
    thread: str = described(
        "text",
        "Whether the thread is modelled as a plain cylinder or as a helical groove. A cosmetic "
        "thread looks helical on screen, and its solid stays plain.", "plain",
        label="Thread", property="Thread", choices=("plain", "helical", "cosmetic"),
    )  # fmt: skip
    rotating: str = described(
        "text", "The part that the motor drives.", "shaft",
        label="Rotating part", property="Rotating", choices=("shaft", "nut"),
    )  # fmt: skip
    flange_toward: str = described(
        "text", "The end that the nut's flange faces.", "drive_end",
        label="Flange toward", property="FlangeToward", choices=("drive_end", "far_end"),
    )  # fmt: skip
    drive_stub: str = described(
        "text",
        "Machining of the drive stub: plain (form 1), keyway (form 2) or flats (form 3).", "plain",
        label="Drive stub", property="DriveStub", choices=("plain", "keyway", "flats"),
    )  # fmt: skip
    ends: str = described(
        "text",
        "End machining of a trade screw that is given by its overall length: the sellers' "
        "standard ends (the default), or those that the support unit's maker specifies.", "",
        label="Shaft ends", property="ShaftEnds", choices=("standard", "unit"),
    )  # fmt: skip
    housing: str = described(
        "text", "Nut housing (nut bracket), such as DSG16H.", "",
        label="Housing", property="HousingModel",
    )  # fmt: skip
    wiper: str = described(
        "text",
        "THK seal: labyrinth seal RR, wiper ring WW or brush seal ZZ. It may lengthen the nut.", "",
        label="Wiper", property="Wiper", choices=("RR", "WW", "ZZ"),
    )  # fmt: skip
    lubricator: bool = described(
        "flag", "THK's QZ lubricator, which lengthens the nut.", False,
        label="QZ lubricator", property="Lubricator",
    )  # fmt: skip
    ball_diameter: float | None = described(
        "length", "Ball diameter, if the catalogue does not give it.", None,
        label="Ball diameter", property="BallDiameter", above=0, most=50,
    )  # fmt: skip
    starts: int | None = described(
        "count", "Number of thread starts, if the catalogue does not give it.", None,
        label="Starts", property="Starts", above=0, most=12,
    )  # fmt: skip
    hole_count: int | None = described(
        "count",
        "Number of flange holes, from the maker's drawing. It replaces the catalogue's holes.",
        None, label="Hole count", property="HoleCount", above=0, most=24,
    )  # fmt: skip
    hole_angle: float = described(
        "angle",
        "Angle of the first flange hole from the centre line parallel to the flats. Used only "
        "with a hole count.", 0.0,
        label="Hole angle", property="HoleAngle", least=0, most=180,
    )  # fmt: skip
    hole_angles: str = described(
        "text",
        "Angle of every flange hole, such as 0 45 135 180 225 315, for holes that are not evenly "
        "spaced. They replace the catalogue's holes.", "",
        label="Hole angles", property="HoleAngles",
    )  # fmt: skip
    order_notes: str = described(
        "text",
        "Symbols from the nut's name that no setting stands for, such as UU. The order repeats "
        "them.", "",
        label="Order notes", property="OrderNotes",
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Supports:
    drive_end: str = described(
        "text", "A support unit (bearing block), or an ideal end: fixed or supported.", "",
        label="Drive end", property="DriveEnd",
    )  # fmt: skip
    far_end: str = described(
        "text", "A support unit (bearing block), or an ideal end: fixed, supported or free.", "",
        label="Far end", property="FarEnd",
    )  # fmt: skip
    span: float | None = described(
        "length",
        "Unsupported length for critical speed and buckling. Used only with ideal ends.", None,
        label="Span", property="IdealSpan", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    drive_mounting: str = described(
        "text",
        "Whether the spigot of a flange unit points towards the screw (A) or away from it (B).",
        "A",
        label="Drive end mounting", property="DriveMounting", choices=("A", "B"),
    )  # fmt: skip
    far_mounting: str = described(
        "text", "The same as the drive end mounting, for a flange unit at the far end.", "A",
        label="Far end mounting", property="FarMounting", choices=("A", "B"),
    )  # fmt: skip
    drive_suffix: str = described(
        "text",
        "What follows the model in the drive end's name, such as the class C5. The parts list "
        "repeats it.", "",
        label="Drive end suffix", property="DriveSuffix",
    )  # fmt: skip
    far_suffix: str = described(
        "text", "The same as the drive end suffix, for the far end.", "",
        label="Far end suffix", property="FarSuffix",
    )  # fmt: skip

    def mounting_of(self, role: str) -> str:
        return {DRIVE_SUPPORT: self.drive_mounting, FAR_SUPPORT: self.far_mounting}[role]
