import os
import pickle
import signal
import subprocess
import sys

import numpy as np
import pytest

import bentscope as bs


def flatness(f):
    return -abs(f.walsh).max()


@pytest.mark.parametrize("keywords", [
    dict(n=8), dict(n=6, preset="paper", target="anti-self-dual", fitness="fit1", max_depth=4),
    dict(n=8, method="bitstring", population=20, mutation=0.25, evaluations=3000),
    dict(n=10, min_degree=5, count=3, jobs=2), dict(n=8, method="cartesian", goal="bent"),
    dict(n=8, goal="balanced, nonlinearity >= 116"),
    dict(n=7, goal="max nonlinearity", evaluations=5000)])
@pytest.mark.filterwarnings("ignore")
def test_a_seed_gives_the_run_of_the_command_line(cli, keywords):
    run, theirs = bs.search(seed=3, **keywords), cli("search", seed=3, **keywords)
    assert run.function.hex == theirs["function"]["hex"]
    for key in ("found", "evaluations", "restarts", "best_fitness", "settings", "tree", "symmetry",
                "group", "lifted_from", "goal"):
        assert getattr(run, key) == theirs.get(key), key
    assert len(run.functions) == (keywords.get("count", 1) if run.found else 0)
    assert pickle.loads(pickle.dumps(run)) == run


@pytest.mark.parametrize("method", [None, "tree", "bitstring", "cartesian"])
def test_a_callable_is_maximised(method):
    seen = []

    def fitness(f):
        assert f.walsh[0] == 32 - 2 * f.weight
        seen.append(-abs(f.weight - 11))
        return seen[-1]

    run = bs.search(n=5, fitness=fitness, optimum=0, method=method, seed=1, jobs=2)
    assert (run.found, run.function.weight, run.best_fitness) == (True, 11, 0)
    assert run.history[0].fitness == seen[0] and run.history[-1].evaluation == run.evaluations
    scores = [each.fitness for each in run.history]
    assert scores == sorted(set(scores))
    again = bs.search(n=5, fitness=fitness, optimum=0, method=method, seed=1)
    assert (again.function, again.evaluations) == (run.function, run.evaluations)


def test_without_an_optimum_a_limit_ends_the_search():
    run = bs.search(n=6, fitness=flatness, evaluations=np.int64(500), seed=np.uint64(2 ** 64 - 1))
    assert (run.found, run.evaluations, run.best_fitness) == (False, 500, flatness(run.function))
    assert not bs.search(n=6, fitness=flatness, seconds=0.01).found


def test_an_infinite_penalty_is_the_worst_score(tmp_path):
    run = bs.search(n=4, fitness=lambda f: f.nonlinearity if f.balanced else -np.inf, optimum=4,
                    seed=1)
    assert run.found and run.function.balanced
    bs.search(n=4, fitness=lambda f: -np.inf, evaluations=200).save(tmp_path / "none.json")
    assert len(bs.read(tmp_path / "none.json")) == 1


@pytest.mark.parametrize("error", [ZeroDivisionError("ours"), StopIteration(), SystemExit(3)])
def test_an_exception_in_a_fitness_reaches_the_caller_unchanged(error):
    calls = []

    def fitness(f):
        calls.append(f)
        if len(calls) == 30:
            raise error
        return f.weight

    with pytest.raises(type(error)) as raised:
        bs.search(n=8, fitness=fitness, jobs=2, progress=lambda run: None)
    assert raised.value is error and raised.traceback[-1].name == "fitness" and len(calls) == 30


@pytest.mark.parametrize("keywords", [dict(goal="bent"), dict(fitness=flatness, optimum=-8)])
def test_a_saved_run_opens_everywhere(cli, programs, tmp_path, keywords):
    run, path = bs.search(n=6, seed=1, **keywords), tmp_path / "found.json"
    run.save(path)
    assert bs.read(path) == [run.function] and run.function.bent
    assert cli("analyze", path)["functions"][0]["hex"] == run.function.hex
    with pytest.raises(ValueError, match="missing"):
        run.save(tmp_path / "missing" / "found.json")
    if not (programs / "bentscope").exists():
        pytest.skip("the window is not built")
    subprocess.run([programs / "bentscope", path, "--export-figures", tmp_path], check=True,
                   env={**os.environ, "QT_QPA_PLATFORM": "offscreen", "HOME": str(tmp_path)})
    assert list(tmp_path.glob("*.png"))


def test_a_symmetry_may_be_a_saved_result(tmp_path):
    first = bs.search(n=8, goal="balanced, nonlinearity >= 116", method="tabu", seed=1)
    first.save(tmp_path / "first.json")
    second = bs.search(n=8, goal="nonlinearity >= 112", method="tabu", seed=2, evaluations=10 ** 6,
                       symmetry=tmp_path / "first.json")
    assert first.symmetry and second.symmetry == first.symmetry


def test_progress_sees_the_end_and_can_stop_the_search():
    reports = []
    run = bs.search(n=8, seed=1, progress=reports.append)
    assert reports[-1] == run

    def stop(run):
        raise StopIteration

    stopped = bs.search(n=6, fitness=flatness, progress=stop)
    assert not stopped.found and not stopped.interrupted


@pytest.mark.filterwarnings("ignore")
def test_a_resumed_run_is_the_uninterrupted_one(tmp_path):
    whole = bs.search(n=8, seed=1)
    path = tmp_path / "run.json"
    assert not bs.search(n=8, seed=1, evaluations=whole.evaluations // 2, checkpoint=path).found
    resumed = bs.search(resume=path, evaluations=10 ** 9)
    assert (resumed.function, resumed.evaluations) == (whole.function, whole.evaluations)


ENDLESS = dict(n=12, method="bitstring", seed=1, evaluations=10 ** 12)


def test_an_exception_leaves_a_checkpoint(tmp_path):
    seen = []

    def fail(run):
        seen.append(run)
        raise LookupError

    with pytest.raises(LookupError):
        bs.search(**ENDLESS, checkpoint=tmp_path / "run.json", progress=fail)
    with pytest.warns(UserWarning, match="Bitstrings"):
        kept = bs.search(resume=tmp_path / "run.json", evaluations=seen[0].evaluations)
    assert (kept.function, kept.evaluations) == (seen[0].function, seen[0].evaluations)
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL


def test_sigterm_leaves_a_checkpoint_and_then_ends_the_process(tmp_path):
    script = ("import bentscope as bs; bs.search(checkpoint='run.json', "
              f"progress=lambda run: print(run.evaluations, flush=True), **{ENDLESS})")
    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path,
                          stdout=subprocess.PIPE) as child:
        reached = int(child.stdout.readline())
        child.terminate()
        child.stdout.read()
    assert child.returncode == -signal.SIGTERM
    with pytest.warns(UserWarning, match="Bitstrings"):
        assert bs.search(resume=tmp_path / "run.json", evaluations=1).evaluations >= reached


@pytest.mark.parametrize("keywords, message", [
    (dict(n=None), "needs n"), (dict(n="8"), '"n"'), (dict(n=7), "even"), (dict(n=2 ** 70), '"n"'),
    (dict(seed=-1), "seed"), (dict(seed=[1]), "seed"), (dict(max_depth=99), "depth"),
    (dict(maxdepth=3), "did you mean 'max_depth'"), (dict(mutation=np.nan), "mutation"),
    (dict(jobs=0), "jobs"), (dict(seconds=-1), "seconds"), (dict(method="genetic"), "tree"),
    (dict(goal="balansed"), "balanced"), (dict(goal="bent, balanced"), "balanced"),
    (dict(progress=5), "callable"), (dict(optimum=3), "fitness of your own"),
    (dict(resume="run.json"), "keeps its settings"), (dict(fitness=5), "fitness"),
    (dict(fitness=flatness, method="projection"), "projection"),
    (dict(fitness=flatness, checkpoint="run.json"), "checkpoint"),
    (dict(fitness=lambda f: None), "NoneType"), (dict(fitness=lambda f: "1"), "str"),
    (dict(fitness=lambda f: f.walsh), "one number"), (dict(fitness=lambda f: np.nan), "finite")])
def test_bad_input_names_keywords_and_no_flags(keywords, message):
    with pytest.raises(ValueError, match=message) as raised:
        bs.search(**{"n": 8, "evaluations": 100, **keywords})
    assert "--" not in str(raised.value) and "‹" not in str(raised.value)


def test_with_a_goal_a_callable_steers_and_the_goal_decides():
    seen = []

    def fitness(f):
        seen.append(f)
        return -abs(f.weight - 8)

    run = bs.search(n=4, goal="balanced, degree = 3", fitness=fitness, seed=1, evaluations=10 ** 5)
    assert run.found and (run.function.weight, run.function.degree) == (8, 3)
    assert run.function in seen and run.best_fitness == 0


def test_a_whole_number_that_no_double_holds_is_warned_of_and_is_no_find():
    with pytest.warns(UserWarning, match="rounded to a double"):
        run = bs.search(n=4, fitness=lambda f: 2 ** 60 - 1, optimum=2 ** 60, evaluations=20)
    assert not run.found


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("shape", [(), (1,), (1, 1)])
def test_an_array_of_one_element_is_a_score(shape):
    assert bs.search(n=4, fitness=lambda f: np.full(shape, 3.5), evaluations=20).best_fitness == 3.5


def test_the_symmetry_of_a_run_is_a_group():
    first = bs.search(n=8, goal="nonlinearity >= 120, degree = 4", method="tabu", seed=1)
    again = bs.search(n=8, goal="nonlinearity >= 100", group=first.symmetry, seed=2,
                      evaluations=1000)
    assert first.symmetry and again.symmetry == first.symmetry


def test_a_group_with_its_linear_function_holds_an_answer_again():
    asked = {"n": 8, "goal": "resiliency >= 1, nonlinearity >= 116", "evaluations": 10 ** 9}
    for seed in (1, 2, 3):
        first = bs.search(**asked, seed=seed)
        again = bs.search(**asked, seed=seed, group=first.symmetry,
                          added_linear=first.group["added_linear"])
        assert again.found and again.function.resiliency == 1


def test_a_run_has_its_circuit(cli):
    run = bs.search(n=4, method="cartesian", seed=1)
    assert run.circuit and run.circuit == cli("search", n=4, method="cartesian", seed=1)["circuit"]
    assert bs.search(n=4, seed=1).circuit is None


def test_a_run_writes_its_gates():
    run = bs.search(n=6, goal="bent, min gates", seed=1, evaluations=10 ** 6)
    assert run.gates == sum(map(run.convert("verilog").count, "&|^")) == 5
    assert bs.Function(run.convert("hex")) == run.function


def test_a_search_starts_from_functions_or_a_file(tmp_path):
    bent = bs.Function("x1*x2 + x3*x4 + x5*x6")
    run = bs.search(start=bent, goal="balanced, nonlinearity >= 26", within=4, seed=1)
    assert (run.found, run.distance, run.start_index) == (True, 4, 0)
    assert [step["step"] for step in run.route] == ["start", "search"]
    assert (run.function.table != bent.table).sum() == 4
    run.save(tmp_path / "found.json")
    for start, index in (tmp_path / "found.json", 0), ([bent, run.function], 1):
        again = bs.search(start=start, goal="balanced")
        assert (again.function, again.start_index, again.distance) == (run.function, index, 0)
    with pytest.raises(ValueError, match="start must be"):
        bs.search(start=7)
    with pytest.raises(ValueError, match="has 6 variables"):
        bs.search(8, start=bent)


def test_a_fitness_of_your_own_improves_a_start():
    start = bs.Function("x1*x2*x3*x4*x5")
    run = bs.search(start=start, fitness=lambda f: f.weight, optimum=4, within=3, seed=1)
    assert (run.found, run.function.weight, run.distance) == (True, 4, 3)


def test_several_max_give_a_front():
    run = bs.search(4, goal="max nonlinearity, max degree", evaluations=200_000, seed=1)
    assert [(f.nonlinearity, f.degree) for f in run.functions] == [(6, 2), (5, 4)]
    assert run.function == run.functions[0]
