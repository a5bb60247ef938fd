import json
from pathlib import Path

import pytest

from configurator.reference.rules import list_rules, show_rule

HOUSE = """\
parameters:
  lathe_bed: {value: 800 mm, source: Workshop}
rules:
  - {id: fits-the-lathe, for: shaft, says: A shaft fits the lathe., require: shaft.length <= lathe_bed}
examples:
"""
EXAMPLE = """\
  - name: {name}
    request:
      application: industrial
      load: {{torque: 200 Nm, speed: 1000}}
      layout: {{length: {length}, angle: 6}}
      design: {{series: 1410}}
    expect: {{{expect}}}
"""
MET = [
    "checks.fits-the-lathe.limit: 31.5 in",
    "status: {one_of: [invalid, rejected]}",
    "message: {has: '1410', lacks: '1350'}",
    "geometry.joints: {count: 2}",
    "geometry.shafts.0.length: {between: [0.8 m, 1 m]}",
    "design.phasing: [0], mass_is_estimate: yes",
]
MISSED = {
    "checks.fits-the-lathe.limit: 820": "is 800 mm, not 820",
    "checks.fits-the-lathe.status: pass": "is fail, not pass",
    "checks.fits-the-lath.status: fail": "Did you mean 'fits-the-lathe'",
    "quantities.nominal_torque: 200 mm": "quantities.nominal_torque:",
    "geometry.joints: {count: 3}": "geometry.joints is",
    "status: {oneof: [invalid]}": "is not a test",
}


def write_pack(expectations, length="900 mm"):
    examples = (EXAMPLE.format(name=n, length=length, expect=one) for n, one in enumerate(expectations))
    Path("house.yaml").write_text(HOUSE + "".join(examples))


def test_a_users_examples_pass_or_say_what_they_missed(driveline):
    write_pack([*MET, *MISSED])
    status, text, _ = driveline("rules test house.yaml --json")
    misses = [" ".join(one["misses"]) for one in json.loads(text)["examples"]]
    assert (status, misses[: len(MET)]) == (1, [""] * len(MET))
    for miss, words in zip(misses[len(MET) :], MISSED.values(), strict=True):
        assert words in miss


def test_a_refused_example_points_into_its_pack(driveline):
    write_pack(MET[:1], length="900")
    status, text, _ = driveline("rules test house.yaml")
    assert status == 1
    assert "house.yaml, line 10" in text


def test_a_users_rule_is_listed_shown_and_documented(driveline):
    write_pack(MET[:1])
    for action in ("list", "show fits-the-lathe", "reference"):
        assert "A shaft fits the lathe." in driveline(f"rules {action} --rules house.yaml")[1]


def test_show_gives_the_formula_source_and_parameters(driveline):
    sheet = json.loads(driveline("rules show Torsional_Excitation --json")[1])
    assert sheet["statements"][0]["require"] == "torsional_excitation <= torsional_limit"
    assert "DSAG-0200" in sheet["statements"][0]["source"]
    assert {one["name"]: one["value"] for one in sheet["parameters"]}["torsional_limit"] == 300


def test_every_shipped_rule_has_words_and_a_source(shipped_only):
    for rule in list_rules(shipped_only.library).rules:
        assert all(one.says and one.source for one in show_rule(shipped_only.library, rule.id).statements)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("rules show bearing-lief", "Did you mean 'bearing-life'"),
        ("rules test nowhere.yaml", "neither a file nor a shipped pack"),
        ("rules list all", "takes nothing after it"),
    ],
)
def test_refuses(driveline, line, words):
    status, _, errors = driveline(line)
    assert status == 2
    assert words in errors


def test_unused_parts(driveline):
    Path("own.csv").write_text(
        "series,family,like,industrial_rating (Nm),bearing_capacity (Nm),tube\n"
        "UNRATED,spicer-wing,,3000,,90 x 3 mm\n"
        "WORN,,5C,,1900,\n"
    )
    Path("gate.yaml").write_text(
        "rules: [{id: no-soft, for: bearing, gate: true, require: bearing.stiffness_rank > 1}]"
    )
    found = json.loads(driveline("rules unused --catalog own.csv --rules gate.yaml --json")[1])
    never = {one["name"]: one["rules"] for one in found["never_chosen"]}
    assert never == {"UNRATED": ["rated-for-application"], "slotted": ["no-soft"]}
    dominated = {one["name"]: (one["by"], one["better_in"]) for one in found["dominated"]}
    assert dominated == {"508-D516": ("508-0500", []), "WORN": ("5C", ["bearing_capacity"])}


def test_every_shipped_part_can_be_offered(driveline):
    assert "Never chosen: 0." in driveline("rules unused")[1]
