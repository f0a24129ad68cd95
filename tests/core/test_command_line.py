"""The commands' output and exit status."""

import json

import pytest
from helpers.command_line import ballscrew
from helpers.documents import ROUTER

from BallScrewWorkbench.cli.main import main


@pytest.fixture
def run(capsys):
    def run_main(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run_main


@pytest.fixture
def edited(tmp_path):
    def router_with(old, new):
        text = ROUTER.read_text(encoding="utf-8")
        assert old in text
        path = tmp_path / "design.toml"
        path.write_text(text.replace(old, new), encoding="utf-8")
        return path

    return router_with


def test_json_stands_alone_on_standard_output():
    finished = ballscrew("check", ROUTER, "--json")
    result = json.loads(finished.stdout)
    assert (finished.returncode, finished.stderr, result["verdict"]) == (0, "", "pass")
    assert result["values"]["max_rpm"] == pytest.approx(10_000 / 5)


def test_a_terminal_without_unicode_gets_the_report():
    finished = ballscrew("check", ROUTER, PYTHONIOENCODING="ascii")
    assert (finished.returncode, finished.stdout[:4]) == (0, "PASS")


def test_at_2000_mm_the_router_fails_on_critical_speed(run, edited):
    status, out, _ = run("check", edited("stroke = 600", "stroke = 2000"), "--json")
    verdicts = {check["id"]: check["verdict"] for check in json.loads(out)["checks"]}
    assert (status, verdicts["critical_speed"]) == (1, "fail")


def test_missing_data_is_exit_3(run, edited):
    status, out, _ = run("check", edited('speed = "10 m/min"', ""), "--json")
    assert (status, json.loads(out)["verdict"]) == (3, "unknown")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("BK15", "BK40", ["supports.drive_end", "BK 15"]),
        ("stroke = 600", "stroke = -600", ["screw.stroke"]),
        ("stroke = 600", "stroke = nan", ["screw.stroke"]),
        ("stroke = 600", 'stroke = "600 kg"', ["screw.stroke"]),
        ("stroke = 600", "strok = 600", ["strok", "stroke"]),
        ("mass = 60", "mass = inf", ["motion.mass"]),
        ('"10 m/min"', "0", ["motion.speed"]),
        ("cycles_per_minute = 4", "cycles_per_minute = 40", ["motion.cycles_per_minute"]),
        ("2005-3", "2005-7", ["screw.nut", "EBB 2005-3"]),
        ("format = 1", "format = 2", ["format"]),
    ],
)
@pytest.mark.parametrize("command", ["check", "build"])
def test_bad_input_is_exit_2_with_one_message(run, edited, tmp_path, command, old, new, words):
    output = ["-o", tmp_path / "out.step"] if command == "build" else ["--json"]
    status, out, error = run(command, edited(old, new), *output)
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert all(word in error for word in words)
    assert not (tmp_path / "out.step").exists()


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", "nowhere.toml"),
        ("check", "nowhere.FCStd"),
        ("check", ROUTER, "--report", ROUTER),
        ("check", ROUTER, "--report", "nowhere/report.html"),
        ("check", ROUTER, "--catalog", "nowhere.csv"),
        ("build", ROUTER, "-o", "nowhere.dwg"),
        ("build", ROUTER, "-o", "nowhere/drive.step"),
        ("select", ROUTER, "--limit", "0"),
        ("catalog", "show", "nowhere"),
        ("catalog", "list", "--maker", "nowhere"),
    ],
)
def test_bad_arguments_are_exit_2(run, arguments):
    status, out, error = run(*arguments)
    assert (status, out) == (2, "")
    assert error.startswith("ballscrew: error: ")


def test_methods_can_be_chosen_and_compared(run):
    result = json.loads(run("check", ROUTER, "--json", "--method", "thk", "--compare")[1])
    assert result["method"] == "thk"
    assert list(result["methods"]) == ["standard", "thk", "thomson", "herion", "atlanta", "hiwin"]
    assert result["methods"]["thk"]["values"] == result["values"]


def test_catalog_list_filters(run):
    out = run("catalog", "list", "--json", "--series", "ebb", "--diameter", 25, "--lead", "10 mm")[
        1
    ]
    assert [part["designation"] for part in json.loads(out)] == ["EBB 2510-3", "EBB 2510-4"]


def test_catalog_show_takes_a_name_in_pieces_and_a_kind(run):
    assert json.loads(run("catalog", "show", "BK", "12", "--json")[1])["category"] == "support"
    nut = json.loads(run("catalog", "show", "blk1510-5,6", "--kind", "rolled", "--json")[1])
    assert (nut["kind"], nut["dynamic_rating"]) == ("rolled", 9800)


def test_parts_lists_what_to_order(run, tmp_path):
    files = ("-o", tmp_path / "parts.csv", "--inquiry", tmp_path / "inquiry.html")
    status, out, _ = run("parts", ROUTER, "--json", *files)
    masses = [item["mass"] for item in json.loads(out)]
    assert (status, masses[1:]) == (0, [0.57, 0.38])  # THK's BK 15 and BF 15
    for name in ("parts.csv", "inquiry.html"):
        assert "EBB2005-3" in (tmp_path / name).read_text(encoding="utf-8")


def test_each_pick_of_select_passes_check(run, edited):
    duty = edited('nut = "THK EBB 2005-3"', "")
    status, out, _ = run("select", duty, "--json", "--din-flange", "--limit", 3)
    picks = json.loads(out)
    assert (status, len(picks)) == (0, 3)
    for pick in picks:
        chosen = f'nut = "{pick["nut"]}"\nkind = "{pick["kind"]}"'
        assert run("check", edited('nut = "THK EBB 2005-3"', chosen))[0] == 0


def test_select_says_what_stood_in_the_way(run, edited):
    status, out, error = run("select", edited("force = 150", "force = 5e6"), "--json")
    assert (status, json.loads(out)) == (1, [])
    assert "load" in error.lower()


@pytest.mark.parametrize("command", ["select", "parts --inquiry x.html"])
def test_a_document_in_place_of_a_design_file_is_explained(run, command):
    status, _, complaint = run(*command.split(), "machine.FCStd")
    assert status == 2
    assert "Export design file" in complaint
