"""What programs and files rely on: functions, flags, keys, columns, ids and part names."""

import argparse
import dataclasses
import inspect
import json

from helpers.documents import ROUTER
from helpers.public_names import assert_pinned

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog.rows import RECORDS
from BallScrewWorkbench.checks.result_values import VALUES
from BallScrewWorkbench.checks.run import RULES
from BallScrewWorkbench.cli.main import main, parser
from BallScrewWorkbench.design.design import TABLES
from BallScrewWorkbench.design.duty import Load, Move
from BallScrewWorkbench.parsing.schema import specs
from BallScrewWorkbench.reports.parts_list.items import Item
from BallScrewWorkbench.reports.parts_list.table import COLUMNS
from BallScrewWorkbench.selection.selector import Pick, Selection, select


def arguments(name, function):
    yield name
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        where = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else f"argument {place}"
        yield f"{name}: {where} {parameter.name}"
        if parameter.default is not parameter.empty:
            yield f"{name}: {parameter.name} is optional"


def members(record):
    fields = dataclasses.fields(record) if dataclasses.is_dataclass(record) else ()
    yield record.__name__
    for name in {*vars(record), *(field.name for field in fields)}:
        if not name.startswith("_"):
            yield f"{record.__name__}.{name}"


def test_python():
    # The filters are pinned as a group, and one by one as keywords of `api.select`.
    names = ["select: argument 2 filters", *arguments("select filters", select)]
    for public in (*(getattr(api, name) for name in api.__all__), Selection, Pick, Item):
        names += members(public) if inspect.isclass(public) else arguments(public.__name__, public)
    assert_pinned("python", names)


def flags(command, words):
    yield words
    for action in command._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, inner in action.choices.items():
                yield from flags(inner, f"{words} {name}")
            continue
        for flag in action.option_strings:
            yield f"{words} {flag}"
            yield from (f"{words} {flag} {choice}" for choice in action.choices or ())


def test_command_line():
    assert_pinned("command-line", flags(parser(), "ballscrew"))


def test_design_keys_and_catalogue_columns():
    names = [f"parts list: {column}" for column in COLUMNS]
    tables = TABLES | {"move": Move, "load": Load}
    for table, record in (*tables.items(), *RECORDS.items()):
        for key, (spec, field) in specs(record).items():
            names.append(f"{table}.{key}: {spec.kind}")
            names += [f"{table}.{key} = {choice}" for choice in spec.choices]
            if tables.get(table) is record and field.default is not dataclasses.MISSING:
                # A file that leaves a key out relies on its default.
                names.append(f"{table}.{key} defaults to {field.default!r}")
    assert_pinned("files", names)


def keys(data, path):
    if isinstance(data, list):
        for item in data:
            yield from keys(item, f"{path}[]")
    elif isinstance(data, dict):
        for key, value in data.items():
            yield f"{path}.{key}"
            if key != "values":
                yield from keys(value, f"{path}.{key}")


def test_json(capsys):
    names = [f"check id {rule.id}" for rule in RULES]
    names += [f"value {value.id} [{value.unit}]" for value in VALUES.values()]
    for command in (
        ["check", str(ROUTER)],
        ["select", str(ROUTER), "--limit", "1"],
        ["parts", str(ROUTER)],
        ["catalog", "show", "EBB 4020-3"],
        ["catalog", "list", "--series", "BK"],
    ):
        assert main([*command, "--json"]) == 0
        names += keys(json.loads(capsys.readouterr().out), command[0])
    assert_pinned("json", names)


def test_part_names():
    parts = api.load_catalog().parts
    assert_pinned(
        "parts", (f"{part.name} ({getattr(part, 'kind', part.category)})" for part in parts)
    )
