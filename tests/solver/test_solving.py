import gc
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml

from configurator import Configurator
from configurator.solver.progress import Best
from configurator.solver.solver import Solver
from tests.benchmarks.workload import truck
from tests.shared_requests import PUMP, TIPPER, WORKED, changed, check_of

# So steep that it is on the edge of what four pieces can do.
HARD = changed(TIPPER, layout__driven__x="4700 mm", layout__driven__z="-1175 mm", layout__positions=None)


@pytest.mark.parametrize("pieces", [1, 2, 3, 4])
def test_an_answer_put_back_into_its_request_passes_check_with_the_same_figures(configurator, pieces):
    solved = configurator.solve(truck(0, pieces))
    saved = solved.model_dump(mode="json")
    checked = configurator.check(saved["request"] | {"design": saved["design"]})
    assert (solved.status, checked.status, solved.design.pieces) == ("optimal", "valid", pieces)
    assert (checked.cost, checked.mass) == (solved.cost, solved.mass)
    # A stand-in is a limit on a shaft that is being chosen, and advice on one that the user has.
    as_checked, as_solved = (
        [check.model_dump(exclude={"severity"}) for check in result.checks] for result in (checked, solved)
    )
    assert as_checked == as_solved


def test_threads_that_share_a_configurator_get_the_same_answer(configurator):
    with ThreadPoolExecutor(4) as pool:
        answers = set(pool.map(lambda _: configurator.solve(truck(2, 3)).model_dump_json(), range(4)))
    assert answers == {Configurator().solve(truck(2, 3)).model_dump_json()}


def test_every_pin_is_kept(configurator):
    pins = {"series": "spl 250", "phasing": [90, None], "bearings": [{"type": "solid", "x": "1400 mm"}]}
    design = configurator.solve(changed(TIPPER, design=pins)).design
    bearing = design.bearings[0]
    assert (design.series, design.phasing[0], bearing.type, bearing.x) == ("SPL250", 90, "solid", 1400)


def test_the_smoothest_phasing_that_the_bearing_carries_can_be_preferred(tmp_path):
    """DSAG-0200's example: crossing the rear shaft is smoother still, but overloads the bearing."""
    (tmp_path / "smooth.yaml").write_text("preferences: [smooth]")
    result = Configurator(rules=[tmp_path / "smooth.yaml"]).solve(changed(WORKED, design__phasing=None))
    assert result.design.phasing == (90, 0)
    assert check_of(result, "torsional-excitation").value == pytest.approx(56.54, rel=0.01)


def test_the_least_shim_that_evens_the_joint_angles_is_chosen(configurator):
    """The shaft falls 6.92°, so the joints work at 3.92° and, with a 3° shim, 2.92°."""
    layout = {
        "driver": {"slope": "3 down"},
        "driven": {"x": "1400 mm", "z": "-170 mm", "slope": "7 down"},
        "pieces": [1],
        "shims": [0, "2 up", "3 up"],
    }
    result = configurator.solve(changed(TIPPER, layout=layout))
    assert result.design.shim == 3
    by_hand = 3.3405e-6 * 2900**2 * (3.9234**2 - 2.9234**2)
    assert check_of(result, "torsional-excitation").value == pytest.approx(by_hand, rel=1e-3)


def test_a_compound_layout_needs_its_yokes_turned_by_spline_teeth(configurator):
    """Both joints work at 4°, in planes 45° apart: only yokes turned by as much cancel them."""
    layout = {
        "driver": {"slope": "4 up"},
        "shafts": [{"length": "1200 mm", "slope": 0}],
        "driven": {"slope": "2.83 up", "plan": 2.83},
    }
    request = changed(TIPPER, layout=layout)
    assert configurator.solve(request).conflict.rules == ("torsional-excitation",)
    result = configurator.solve(changed(request, layout__spline_teeth=16))
    assert result.design.phasing[0] in (45, 135)
    assert check_of(result, "torsional-excitation").value < 5


def test_a_bearing_moves_sideways_when_it_is_given_room(configurator):
    """Otherwise the rear shaft takes the whole offset at over 6°, which is over 1,000 rad/s²."""
    request = changed(
        TIPPER, layout__driven__y="160 mm", layout__pieces=[2], layout__bearings=[{"x": "1400 mm"}]
    )
    assert configurator.solve(changed(request, solver__binding=False)).status == "infeasible"
    result = configurator.solve(
        changed(request, layout__bearings=[{"x": "1400 mm", "y": {"from": "0 mm", "to": "160 mm"}}])
    )
    assert result.status == "optimal"
    assert 0 < result.design.bearings[0].y < 160


def test_strict_offers_no_part_with_an_unchecked_limit(configurator):
    """Spicer's table of angles ends at 11.5°."""
    steep = changed(PUMP, layout__angle=13, load__speed="500 rpm")
    usual = configurator.solve(steep)
    assert "max-joint-angle" in configurator.solve(changed(steep, strict=True)).conflict.rules
    result = configurator.solve(changed(steep, strict=True, layout__max_angle=20))
    assert result.design == usual.design
    assert not [one for one in result.checks if one.status == "not_checked" and one.severity == "limit"]


def test_a_rule_and_a_series_added_in_yaml_change_the_answer(tmp_path):
    pack, catalog = tmp_path / "house.yaml", tmp_path / "own.csv"
    pack.write_text(
        "rules:\n"
        "  - id: house-reserve\n"
        "    says: Twenty times the running torque stays within the rating.\n"
        "    require: 20 * nominal_torque <= series.industrial_rating\n"
        "    source: House standard\n"
    )
    catalog.write_text("series,like,industrial_rating (Nm),source\n1500X,1480,4300,Test report\n")
    # 20 x 210 Nm lies between the T_Ind of the 1480, 3,900 Nm, and that of the 1550, 5,050 Nm.
    with_rule = Configurator(rules=pack)
    result = with_rule.solve(PUMP)
    assert (result.design.series, result.binding[0].rule) == ("1550", "house-reserve")
    assert with_rule.why_not(PUMP, series="1410").conflict.rules == ("house-reserve",)
    assert with_rule.check(changed(PUMP, design__series="1480")).status == "invalid"
    assert Configurator(catalogs=catalog, rules=pack).solve(PUMP).design.series == "1500X"


@pytest.mark.parametrize("question", ["solve", "options", "compare"])
def test_a_time_out_is_never_infeasible(configurator, question):
    answer = getattr(configurator, question)(changed(HARD, solver__time_limit="0.3 s"))
    assert (answer.status, answer.partial, answer.exit_status) == ("unknown", True, 3)


def test_a_time_out_names_the_numbers_of_pieces_that_were_ruled_out(configurator, monkeypatch):
    search = Solver._search

    def never_decides_three(self, space, *question):
        return Best(None, False) if space.pieces == 3 else search(self, space, *question)

    monkeypatch.setattr(Solver, "_search", never_decides_three)
    result = configurator.solve(changed(TIPPER, layout__pieces=[1, 3], solver__time_limit="3 s"))
    assert (result.status, result.conflict) == ("unknown", None)
    assert "one in three pieces may exist" in result.message
    assert "There is none in one piece" in result.message


def test_progress_is_shown_and_ctrl_c_stops_a_solve_cleanly(tmp_path):
    path = tmp_path / "hard.yaml"
    path.write_text(yaml.safe_dump(changed(HARD, solver__time_limit="120 s")))
    command = [sys.executable, "-m", "configurator", "solve", str(path)]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
    ) as process:
        assert process.stderr.readline() == "Working...\n"
        process.send_signal(signal.SIGINT)
        output, errors = process.communicate(timeout=60)
    assert (process.returncode, output) == (130, "")
    assert "Traceback" not in errors


@pytest.mark.parametrize("question", ["solve", "options"])
def test_an_answer_leaves_nothing_for_the_garbage_collector(configurator, question):
    """Cycles would hold each answer's arrays until a full collection, and make that slow."""
    ask, request = getattr(configurator, question), truck(0, 2)
    ask(request)
    gc.collect(0)
    gc.disable()
    try:
        assert ask(request).status == "optimal"
        assert gc.collect(0) < 100
    finally:
        gc.enable()
