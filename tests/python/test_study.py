"""A fitness of one's own, in tabu search and in studies."""

import csv
import json
import signal
import subprocess

import numpy as np
import pytest

import bentscope as bs

PLAN = dict(n=6, goal="balanced, nonlinearity >= 26", runs=4, evaluations=3000,
            method=["bitstring", "tabu"])


def flatness(f):
    return -int((f.walsh ** 4).sum() + 16 * f.walsh[0] ** 4)


def test_tabu_search_evolves_a_group_for_a_callable():
    seen = []

    def counted(f):
        seen.append(flatness(f))
        return seen[-1]

    run = bs.search(n=7, fitness=counted, method="tabu", seed=1, evaluations=20_000)
    assert run.settings["symmetry"] == "evolved" and run.group["orbits"] < 128
    assert len(seen) == run.evaluations == 20_000
    assert run.best_fitness == max(seen) == flatness(run.function)
    assert bs.search(n=7, fitness=flatness, method="tabu", seed=1, jobs=2,
                     evaluations=20_000).function == run.function


@pytest.mark.parametrize("symmetry", ["evolved", "auto", "rotation", "none"])
def test_tabu_search_follows_a_callable_to_a_goal(symmetry):
    run = bs.search(n=6, goal="nonlinearity >= 26", fitness=lambda f: -(f.walsh ** 4).sum(),
                    method="tabu", symmetry=symmetry, seed=1, count=3, evaluations=200_000)
    assert len(set(run.functions)) == 3 and all(f.nonlinearity >= 26 for f in run.functions)
    assert symmetry != "rotation" or run.function.rotation_symmetric


def test_tabu_search_follows_a_callable_from_a_start():
    start = bs.Function("x1*x2 + x3*x4 + x5*x6")
    run = bs.search(start=start, fitness=lambda f: f.weight, within=5, method="tabu", seed=1,
                    evaluations=2000)
    assert (run.function.weight, run.distance) == (start.weight + 5, 5)


def test_a_callable_is_studied_beside_a_built_in_fitness(tmp_path, cli):
    study = bs.study(tmp_path, fitness=["peaks", flatness], **PLAN)
    assert study.complete and len(study.runs) == 16
    assert sorted((cell["method"], cell["fitness"]) for cell in study.cells) == [
        (method, fitness) for method in PLAN["method"] for fitness in ("flatness", "peaks")]
    between_fitnesses = [test for test in study.tests if test["setting"] == "fitness"]
    assert {test["measure"] for test in between_fitnesses} == {"nonlinearity", "evaluations"}
    report = cli("report", tmp_path)
    assert (report["cells"], report["tests"]) == (study.cells, study.tests)
    assert bs.study(tmp_path) == study
    for run in study.runs[::5]:
        fitness = {"flatness": flatness}.get(run["fitness"], run["fitness"])
        again = bs.search(n=6, goal=PLAN["goal"], method=run["method"], fitness=fitness,
                          seed=run["seed"], evaluations=3000)
        assert (again.evaluations, again.best_fitness) == (run["evaluations"], run["best_fitness"])


def test_cells_are_tested_where_only_the_built_in_fitness_may_lift(tmp_path):
    plan = dict(method="tabu", runs=3, evaluations=500)
    assert bs.study(tmp_path / "a", n=7, goal="nonlinearity >= 56", fitness=["peaks", flatness],
                    **plan).tests
    with pytest.warns(UserWarning, match="one goal"):
        bs.study(tmp_path / "b", n=6, fitness=["fit2", flatness], **plan)


def test_convergence_is_the_quartiles_of_the_best_so_far(tmp_path):
    study = bs.study(tmp_path, n=7, method="bitstring", fitness=flatness, runs=5, evaluations=2222)
    histories = [bs.search(n=7, method="bitstring", fitness=flatness, seed=run["seed"],
                           evaluations=2222).history for run in study.runs]
    assert study.convergence[-1]["evaluations"] == 2222 and len(study.convergence) < 40
    for row in study.convergence:
        bests = [[best for best in history if best.evaluation <= row["evaluations"]][-1]
                 for history in histories]
        for measure in ("fitness", "nonlinearity"):
            assert [row[f"{measure}_{part}"] for part in ("low", "median", "high")] == list(
                np.quantile([getattr(best, measure) for best in bests], [0.25, 0.5, 0.75]))
    with open(tmp_path / "convergence.csv") as file:
        assert len(list(csv.DictReader(file))) == len(study.convergence)


def test_a_study_resumes_after_ctrl_c_and_only_with_the_same_name(tmp_path, programs):
    calls = []

    def mine(f):
        calls.append(f)
        if len(calls) == 1500:
            signal.raise_signal(signal.SIGINT)
        return flatness(f)

    plan = dict(n=6, method="bitstring", runs=4, evaluations=500)
    with pytest.warns(UserWarning, match="interrupted"):
        part = bs.study(tmp_path / "a", fitness=mine, **plan)
    assert 0 < part.runs_done < 4
    with pytest.raises(ValueError, match='the callable "mine"'):
        bs.study(tmp_path / "a", fitness=flatness, **plan)
    without = subprocess.run([programs / "bentscope-cli", "study", tmp_path / "a/plan.json",
                              "--output", tmp_path / "a"], capture_output=True, text=True)
    assert "Only bs.study" in without.stderr
    assert bs.study(tmp_path / "a", fitness=mine, **plan) == bs.study(tmp_path / "b", fitness=mine,
                                                                      **plan)


def test_the_window_draws_it_without_python_and_its_name_stays_text(tmp_path, programs):
    def fitness(f):
        return flatness(f)

    fitness.__name__ = "=<b>a_b</b> & 100%"
    bs.study(tmp_path / "study", fitness=["peaks", fitness], **PLAN)
    subprocess.run([programs / "bentscope", tmp_path / "study", "--export-figures", tmp_path],
                   check=True, env={"HOME": str(tmp_path), "QT_QPA_PLATFORM": "offscreen"})
    assert "&lt;b&gt;a_b&lt;/b&gt;" in (tmp_path / "convergence-n6.svg").read_text()
    assert r"a\_b" in (tmp_path / "success.tex").read_text()
    assert ",=<b>" not in (tmp_path / "study/cells.csv").read_text()


@pytest.mark.parametrize("fitness, message", [
    ([lambda f: 0, lambda f: 1], "one that no other has"),
    (type("Scorer", (), {"__call__": flatness})(), "__name__"),
    (type("peaks", (), {}), "name of a built-in fitness"),
    ("own", "only Python can give")])
def test_a_callable_needs_a_name_of_its_own(tmp_path, fitness, message):
    with pytest.raises(ValueError, match=message):
        bs.study(tmp_path / "study", fitness=fitness, **PLAN)
    assert not (tmp_path / "study").exists()


def test_an_exception_of_the_callable_reaches_the_caller(tmp_path):
    with pytest.raises(ZeroDivisionError):
        bs.study(tmp_path, fitness=lambda f: 1 / 0, **PLAN)


def test_a_study_of_an_earlier_release_opens_with_no_curves(root):
    study = bs.study(root / "tests/fixtures/study-v1")
    assert study.runs and study.convergence == []
    assert "curve" not in json.loads(next((root / "tests/fixtures/study-v1/runs").iterdir())
                                     .read_text())
