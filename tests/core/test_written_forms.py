"""Quantities, headers and keys as people write them, and all of a file's errors at once."""

import re

import pytest

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.cli.main import main
from BallScrewWorkbench.design.design import TABLES
from BallScrewWorkbench.design.files.duty_files import read_spectrum, read_trace
from BallScrewWorkbench.design.files.reading import design_from_dict, load_design
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing.did_you_mean import misspelt
from BallScrewWorkbench.parsing.schema import specs
from BallScrewWorkbench.parsing.units import parse_quantity


def refusal(read, *arguments):
    with pytest.raises(InputError) as caught:
        read(*arguments)
    return str(caught.value)


def parts(path):
    return {nut.designation: nut for nut in load_catalog([path]).nuts}


@pytest.fixture
def file(tmp_path):
    def write(text, name="table.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    ("kind", "expected", "texts"),
    [
        ("length", 622.3, ["24 1/2 in", '24-1/2"', '24½"', "24 ½ inch", "24 1⁄2″", "2' 1/2\""]),
        ("length", 12.7, ['1/2"', "½ in", "1/2in.", "8/16''"]),
        ("length", -38.1, ["-1 1/2 in", "−1½ in"]),
        (
            "length",
            762,
            ["2' 6\"", "2'6", "2'-6\"", "2 ft 6 in", "2′ 6″", "2’ 6”", "2.5'", "2½ ft"],
        ),
        ("length", 774.7, ["2' 6 1/2\"", "2 ft 6½ in", "2' 6.5\""]),
        ("length", 1500, ["1'500", "1 1/2 m", "1.5 metres"]),
        ("torque", 0.4805259, ["4.9 kg.cm", "4.9kgcm", "4,9 Kg-cm", "4.9 kgf.cm", "4900 g·cm"]),
        ("torque", 0.7061552, ["100 oz-in", "100 oz.in", "100 ozin", "100 in-oz"]),
        ("inertia", 2.6e-5, ["0.26×10⁻⁴ kg·m²", "0,26 x 10^-4", "0.26 kg.cm2", "260 gcm²"]),
        ("rpm", 1500, ["1500 1/min", "1500/min", "1 500 1/min", "25 1/s"]),
        ("speed", 12.7, ["1/2 in/s", "12.7 mm per sec"]),
    ],
)
def test_a_quantity_as_it_is_written(kind, expected, texts):
    for text in texts:
        assert parse_quantity(text, kind, "field") == pytest.approx(expected, rel=1e-6), text


@pytest.mark.parametrize(
    "text",
    [
        "24 1/2",
        "241/2 in",
        "5/10 mm",
        "1/0 in",
        "1.5 1/2 in",
        "2' 14\"",
        "2:1",
        "1/2/3 in",
        "1/min",
    ],
)
def test_an_unclear_length_is_refused(text):
    assert refusal(parse_quantity, text, "length", "field").startswith("field")


def test_a_bare_fraction_is_read_in_a_column_of_inches(file):
    path = file("designation,nominal_diameter [in],lead [in]\nA1,1 1/2,1/5\n")
    assert (parts(path)["A1"].nominal_diameter, parts(path)["A1"].lead) == (38.1, 5.08)


@pytest.mark.parametrize(
    ("text", "ratio"), [("2:1", 2), ("40/20", 2), ("2,5 : 1", 2.5), ("1:1", 1)]
)
def test_a_ratio(text, ratio):
    assert design_from_dict({"motor": {"ratio": text}}).motor.ratio == ratio


def test_a_ratio_must_be_meant_and_clear():
    assert "Write 5 or 0.2" in refusal(design_from_dict, {"motor": {"ratio": "1:5"}})
    assert "motor.ratio" in refusal(design_from_dict, {"motor": {"ratio": "2:0"}})
    assert "load_factor" in refusal(design_from_dict, {"checks": {"load_factor": "2:1"}})


@pytest.mark.parametrize(
    "text",
    [
        "time_s;displacement_mm;force_N\n0;0;500\n2;100;500",
        "Time (ms),Pos.,Load (kN)\n0,0,0.5\n2000,100,0.5",
        "Elapsed Time [s],Stroke [cm],Thrust [N]\n0,0,500\n2,10,500",
        "t;travel;F [N];T [°C]\n0;0;500;20\n2;100;500;20",
        "n,t [s],v [m/min],F [kN]\n1,0,3,0.5\n2,2,3,0.5",
        "t;F;n\ns;N;1/min\n0;500;600\n2;500;600",
        "TimeMs,ActualPosition,ForceKN\n0,0,0.5\n2000,100,0.5",
        "Time (hh:mm:ss),speed_mm_s,load_cell_N\n00:00:00,50,500\n00:00:02,50,500",
        "time,position,force,x [mm],y [mm],v [V]\n0,0,500,1,1,1\n2,100,500,9,9,9",
    ],
)
def test_a_loggers_header(file, text):
    (step,) = [load for load in read_trace(file(text), 5) if load.share]
    assert (step.force, step.rpm) == (500, 600)  # 50 mm/s on a lead of 5 mm


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("time,force,x [mm],y [mm]", 'each of "x [mm]", "y [mm]"'),
        ("time,force,n,other", '"n [rpm]"'),
        ("time,force,feed,other", '"feed [mm/s]"'),
        ("time,force,Actual speed,other", "give its unit"),
        ("time,force,postion,other", 'Rename "postion"'),
    ],
)
def test_an_unclear_header_is_refused(file, header, message):
    assert message in refusal(read_trace, file(f"{header}\n0,1,1,1\n1,1,2,2"), 5)


def test_a_torque_is_not_offered_as_the_force(file):
    assert "Rename" not in refusal(read_trace, file("time,torque,rpm\n0,1,1\n1,1,1"), 5)


MEANT = {
    "screw": "length=overall_length total_length=overall_length friction= "
    "travel=stroke max_stroke= grade=accuracy backlash=clearance angle=incline model=nut "
    "type=kind strok=stroke stroke_mm=stroke acuracy=accuracy head= lead= pitch= diameter= rpm= "
    "load=mass,force speeed=speed threads= shaft= start= end_machining=ends material=",
    "motion": "weight=mass payload=mass accel=acceleration velocity=speed feed=speed rpm= time= "
    "accel_time=ramp_time thrust=force mu=friction distance=stroke cycle_time= fraction= jerk= "
    "gas_spring=counterweight mass_kg=mass frcition=friction ramptime=ramp_time inertia= duty=",
    "motor": "gear_ratio=ratio reduction=ratio speed=max_rpm rpm=max_rpm "
    "efficiency=gear_efficiency "
    "weight=mass coupler=coupling min_rpm= rated_speed=rated_rpm rated_power= steps= "
    "break_torque=brake_torque rotor_inertia=inertia",
    "supports": "fixed_end=drive_end floating_end=far_end length=span preload= spin= mounting=",
    "checks": "life=life_hours safety_factor=static_safety max_stiffness= max_frequency= min_sag= "
    "backlash=max_backlash repeatability= max_temperature= reliabilty=reliability",
    "nut": "weight=mass pitch=lead load= dynamic_load=dynamic_rating inner_diameter= height= "
    "min_length= root_diamter=root_diameter bore_diameter=",
}


@pytest.mark.parametrize(
    ("table", "pair"), [(table, pair) for table, pairs in MEANT.items() for pair in pairs.split()]
)
def test_a_suggestion_has_the_meaning_of_the_word(table, pair):
    word, _, meant = pair.partition("=")
    message = refusal(design_from_dict, {table: {word: 1}})
    offered = re.search(r"Did you mean (.*?)\?|belongs under", message)
    assert (re.sub(r" under \S+\]| ", "", offered[1]) if offered else "") == meant


def test_words_for_the_nut_and_for_rpm_are_explained():
    assert "come from the nut" in refusal(design_from_dict, {"screw": {"pitch": 5}})
    assert "times the lead" in refusal(design_from_dict, {"motion": {"rpm": 600}})
    assert "Did you mean [supports]" in refusal(design_from_dict, {"bearings": {"a": 1}})


def test_no_key_passes_for_a_misspelling_of_another():
    keys = {key for record in TABLES.values() for key in specs(record)}
    keys.remove("hole_angles")  # a slip near it or hole_angle is answered with both
    assert {key: misspelt(key, keys) for key in keys} == {key: [key] for key in keys}


def test_a_column_is_not_taken_for_one_of_another_meaning(file):
    head = "designation,nominal_diameter,lead,{}\nA1,20,5,1\n"
    assert parts(file(head.format("root_diameter_tol")))["A1"].extra == (
        ("root_diameter_tol", "1"),
    )
    assert "Did you mean mass" in refusal(parts, file(head.format("weight"), "b.csv"))
    without_lead = file("designation,nominal_diameter,load,pitch\nA1,20,5,5\n", "c.csv")
    assert 'Rename "pitch"' in refusal(parts, without_lead)


def test_a_fence_and_a_row_of_sums_are_skipped(file):
    found = parts(file("```csv\ndesignation,nominal_diameter,lead\nA1,20,5\nTotal,20,5\n```\n"))
    assert "A1" in found
    assert "Total" not in found
    assert load_design(file("```toml\n[screw]\nstroke = 5\n```\n", "a.toml")).screw.stroke == 5


def test_all_errors_of_a_design_are_listed(file, capsys):
    text = (
        '[screw]\nnut = "NOPE 1"\nstroke = -1\nmass = 3\n[motion]\nweight = 2\nspeed = "3 kg"\n'
        "[[move]]\ndistanse = 1\n[[move]]\ndwell = 1\n"
    )
    assert main(["check", str(file(text, "design.toml"))]) == 2
    head, *lines = capsys.readouterr().err.splitlines()
    assert "7 errors" in head
    for field in ("screw.nut", "screw.stroke", "screw.mass", "weight", "motion.speed", "move[2]"):
        assert sum(field in line for line in lines) == 1


def test_all_errors_of_a_catalogue_are_listed(file):
    text = (
        "designation,nominal_diameter,lead,root_diamter\nA,x,y,1\nB,20,5,1,1\nC,20,,1\nD,20,5,1\n"
    )
    places = re.findall(r"line (\d)", refusal(parts, file(text)))
    assert sorted(places) == ["1", "2", "2", "3", "4"]


def test_all_errors_of_a_duty_file_are_listed(file):
    cells = refusal(read_spectrum, file("force,rpm,share\nx,1,50\n1,,50\n"))
    times = refusal(read_trace, file("time,force,rpm\n1,1,1\n0,1,1\n2,1e9,1\n1,1,1\n"))
    assert re.findall(r"line (\d)", cells) == ["2", "3"]
    assert re.findall(r"line (\d)", times) == ["3", "5", "4"]


@pytest.mark.parametrize(("rows", "count"), [(30, "30"), (3000, "1000+")])
def test_a_long_list_of_errors_is_cut_short(file, rows, count):
    message = refusal(parts, file("designation,nominal_diameter,lead\n" + "A,20,x\n" * rows))
    assert message.startswith(f"There are {count} errors. The first 20")
    assert message.count("\n") == 20
