import datetime
import math
import re
import tomllib
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.rows import RECORDS
from BallScrewWorkbench.design.design import TABLES
from BallScrewWorkbench.design.duty import Load, Move
from BallScrewWorkbench.design.files.reading import design_from_dict, load_design
from BallScrewWorkbench.design.files.writing import design_to_dict, design_to_toml, save_design
from BallScrewWorkbench.design.preload import preload_force
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing.schema import specs
from BallScrewWorkbench.paths import PACKAGE

DOCS = PACKAGE.parent / "docs"
ROUTER = """format = 1
name = "Fräse"
[screw]
nut = "ebb2005-3"
stroke = "24 in"
[supports]
drive_end = "BK15"
far_end = "bf 15"
[motion]
mass = 60
speed = "15 m/min"
"""
OWN_NUT = {"designation": "Mine", "nominal_diameter": 20, "lead": 5, "dynamic_rating": "10 kN"}
STEP = {"force": 100, "rpm": 1000, "share": 100}


def router(**tables):
    data = tomllib.loads(ROUTER)
    for name, content in tables.items():
        data[name] = data.get(name, {}) | content if isinstance(content, dict) else content
    return data


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_reads_a_design_as_windows_saves_it(tmp_path, encoding):
    path = tmp_path / "a 'b' ü.toml"
    path.write_bytes(ROUTER.replace("\n", "\r\n").replace("mass =", "Mass\xa0=").encode(encoding))
    design = load_design(path)
    assert (design.name, design.screw.stroke, design.motion.speed) == ("Fräse", 609.6, 250)
    assert (design.screw.nut, design.nut.lead, design.motion.mass) == ("THK EBB 2005-3", 5, 60)
    assert (design.drive_unit.bore, design.far_unit.role) == (15, "supported")


FAULTS = [
    (router(format=2, future={"a": 1}), "format.*2.*Update"),
    (router(format="one"), "format must be 1"),
    (router(motoin={}), '"motoin".*motion'),
    (router(screw={"strok": 1}), 'screw has no key "strok".*stroke'),
    (router(screw={"Stroke": 1}), "stroke twice"),
    (router(screw={"mass": 1}), r"screw\.mass belongs under \[motion\]"),
    (router(nut="SFU1605"), r"nut belongs under \[screw\]"),
    (router(screw={"stroke": -5}), r"screw\.stroke must be above 0 mm, not -5 mm"),
    (router(screw={"stroke": 0}), r"screw\.stroke must be above 0"),
    (router(screw={"stroke": "1 km"}), "at most 50000 mm"),
    (router(screw={"stroke": "5 kg"}), r"screw\.stroke.*mm, cm"),
    (router(screw={"stroke": "1,500"}), r"screw\.stroke.*ambiguous"),
    (router(screw={"thread_length": 700}), "not both"),
    (router(screw={"starts": 1.5}), "whole number"),
    (router(screw={"accuracy": "C6"}), r"screw\.accuracy.*C5, C7"),
    (router(screw={"nut": "EBB 2006-3"}), r"screw\.nut.*THK EBB 2005-3"),
    (router(screw={"preload": 0.05}), '"5 %"'),
    (router(screw={"preload": "-5 %"}), "negative"),
    (router(screw={"preload": "500 kN"}), "exceeds the static load rating"),
    (router(supports={"drive_end": "BK16"}), r"supports\.drive_end.*BK 15"),
    (router(supports={"far_end": "suported"}), "Did you mean supported"),
    (router(supports={"drive_end": "free"}), "cannot be free"),
    (router(supports={"span": 700}), "only to ideal ends"),
    (router(motion={"mass": math.nan}), r"motion\.mass must be a finite"),
    (router(motor=5), "motor must be a table"),
    (router(load=[STEP]), "duty is given twice"),
    (router(nut=OWN_NUT), r"screw\.nut or a \[nut\] table"),
    ({"load": STEP}, r"\[\[load\]\]"),
    ({"load": [STEP, STEP]}, "add up to 200 %"),
    ({"load": [STEP, {"force": 1, "share": 0}]}, r"load\[2\]\.rpm is missing"),
    ({"load": [STEP], "duty": {"trace": "a.csv"}}, "only one of"),
    ({"duty": {"spectrum": "none.csv"}}, r"duty\.spectrum: Cannot read"),
    ({"move": [{"distance": 100}]}, r"move\[1\]\.speed is missing"),
    ({"nut": {"designation": "A", "lead": 5}}, r"nut\.nominal_diameter is missing"),
    ({"nut": OWN_NUT | {"root_diameter": 22}}, r"nut\.root_diameter.*below"),
    ({"nut": OWN_NUT | {"static_ratng": 1}}, "static_rating"),
]


@pytest.mark.parametrize(("data", "message"), FAULTS, ids=[message for _, message in FAULTS])
def test_impossible_input_names_field_and_choices(data, message):
    with pytest.raises(InputError, match=message):
        design_from_dict(data)


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("force = 1 kN", 'force = "1 kN"'),
        ("force = 1,500", "ambiguous"),
        ("force = “1 kN”", "straight quotes"),
        ('trace = "C:\\logs"', "with /"),
        ("lubricator = True", "lubricator = true"),
        ("deep = " + "[" * 5000, "not valid TOML"),
    ],
    ids=lambda text: text[:20],
)
def test_a_slip_in_the_syntax_gets_advice(tmp_path, line, advice):
    (tmp_path / "a.toml").write_text(f"{ROUTER}{line}\n", encoding="utf-8")
    with pytest.raises(InputError, match=advice):
        load_design(tmp_path / "a.toml")


@pytest.mark.parametrize(
    ("preload", "own", "force"),
    [("5 %", None, 500), ("0,3 kN", 10, 300), (250, None, 250), ("", 10, 1000), (0, 10, 0),
     ("", None, 0)],
)  # fmt: skip
def test_preload(preload, own, force):
    design = design_from_dict({"nut": OWN_NUT | {"preload": own}, "screw": {"preload": preload}})
    assert preload_force(design) == force


def test_a_share_of_an_unknown_rating_is_unknown():
    nut = OWN_NUT | {"dynamic_rating": None}
    assert preload_force(design_from_dict({"nut": nut, "screw": {"preload": "5 %"}})) is None


def test_known_parts_win_however_they_are_named():
    old = replace(load_catalog().nut("SFU1605-3"), length=41.0)
    for name in ("Generic SFU1605-3", "sfu1605", "SFU1605-600mm"):
        assert design_from_dict({"screw": {"nut": name}}, known=[old]).nut is old
    assert design_from_dict({"screw": {"nut": "SFU1605-4"}}, known=[old]).nut.length == 50
    own = design_from_dict({"nut": OWN_NUT})
    assert design_from_dict({"screw": {"nut": own.screw.nut}}, known=[own.nut]) == own


@pytest.mark.parametrize("embed", [None, True])
@pytest.mark.parametrize(
    "data",
    [
        {},
        router(name='"Ω" \\ 🔧', move=[{"distance": -5, "mass": 0}], screw={"lubricator": True}),
        router(screw={"nut": "DIK 4016-4", "housing": "DSG16H", "preload": "5 %"}),
        {"screw": {"nut": "BLK1510-5,6", "kind": "rolled"}, "supports": {"far_end": "Free"}},
        {"nut": OWN_NUT | {"hole_pattern": 1}, "load": [STEP], "motor": {"inertia": 1e-5}},
    ],
)
def test_a_saved_design_reads_back_the_same(tmp_path, data, embed):
    design = design_from_dict(data)
    save_design(design, tmp_path / "a.toml", embed)
    assert load_design(tmp_path / "a.toml") == design


def test_a_saved_design_needs_no_user_catalogue(tmp_path):
    (tmp_path / "own.csv").write_text(
        "designation,category,nominal_diameter,lead,role,bore,Price (net)\n"
        "N 1,nut,20,5,,,12\nS 1,support,,,fixed,15,"
    )
    data = router(screw={"nut": "n1"}, supports={"drive_end": "s1"})
    design = design_from_dict(data, load_catalog([tmp_path]))
    assert {"nut", "drive_unit", "far_unit"} & set(design_to_dict(design)) == {"nut", "drive_unit"}
    assert design_from_dict(tomllib.loads(design_to_toml(design))) == design
    assert design_to_dict(design, embed=False)["screw"]["nut"] == "N 1"


@pytest.mark.parametrize(
    ("page", "records"),
    [("design-file.md", [*TABLES.values(), Move, Load]), ("own-catalogues.md", RECORDS.values())],
)
def test_the_manual_has_every_key(page, records):
    text = (DOCS / page).read_text(encoding="utf-8")
    missing = [key for record in records for key in specs(record) if f"| `{key}` |" not in text]
    assert not missing, "run scripts/reference_tables.py"


@pytest.mark.parametrize("page", ["design-file.md", "order-codes.md"])
def test_the_manuals_examples_are_read(page):
    blocks = re.findall(r"(?s)```toml\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"))
    designs = [design_from_dict(tomllib.loads(b)) for b in blocks if "[duty]" not in b]
    assert designs and all(design.nut for design in designs)


SCALARS = (
    st.floats()
    | st.integers()
    | st.text(max_size=5)
    | st.sampled_from([True, 5, 0.5, "5 %", "1,500", "BK12", "free", datetime.date(2020, 1, 1)])
)
VALUES = SCALARS | st.lists(SCALARS, max_size=2) | st.dictionaries(st.text(max_size=2), SCALARS)
PLACES = [
    *((name, key) for name, record in TABLES.items() for key in specs(record)),
    *(("nut", key) for key in (*specs(RECORDS["nut"]), "errata", "extra", "category")),
    *((name, None) for name in ("format", "name", "move", "load", "duty", "nut", *TABLES)),
    ("duty", "trace"),
]


@settings(max_examples=400)
@given(st.sampled_from(PLACES), VALUES)
def test_any_value_anywhere_is_refused_or_round_trips(place, value):
    table, key = place
    data = router(nut=OWN_NUT, screw={"nut": ""}) if table == "nut" else router()
    data[table] = data.get(table, {}) | {key: value} if key else value
    try:
        design = design_from_dict(data)
    except InputError as error:
        assert "\n" not in str(error).replace("\n- ", "")  # one line for each error
    else:
        assert design_from_dict(tomllib.loads(design_to_toml(design))) == design
