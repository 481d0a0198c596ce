import time

import psutil
import pytest

from atsp_viz.work.comparing import Experiment, compare, conduct, fitted_line, work_points
from atsp_viz.work.pool import MEGABYTE, Limits, Pool
from atsp_viz.work.task import task
from tests.support import brute_force, named
from tests.work import tasks


@pytest.fixture
def new_pool():
    pools = []

    def create(**limits):
        pools.append(Pool(Limits(**{"unwatched_seconds": 120} | limits)))
        return pools[-1]

    yield create
    for pool in pools:
        pool.close()


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def finished(job):
    assert job.finished.wait(60)
    return job


def test_work_runs_in_another_process_and_identical_work_is_shared(new_pool):
    pool = new_pool()
    job = pool.request(task(tasks.own_pid, "a"), "one")
    assert pool.request(task(tasks.own_pid, "a"), "other") is job
    assert finished(job).result != psutil.Process().pid
    assert pool.request(task(tasks.own_pid, "a"), "third") is job


def test_progress_arrives_and_cancel_stops_the_worker_once_nobody_wants_it(new_pool):
    pool, work = new_pool(), task(tasks.endless, "a")
    job = pool.request(work, "one")
    pool.request(work, "other")
    eventually(lambda: job.progress.text == "halfway")
    [pid] = pool.worker_pids()
    pool.cancel(work.key, "one")
    assert pool.worker_pids() == [pid]
    pool.cancel(work.key, "other")
    eventually(lambda: not psutil.pid_exists(pid))


def test_a_job_that_nobody_asks_after_frees_its_worker(new_pool):
    pool = new_pool(unwatched_seconds=0.3)
    eventually(lambda: pool.request(task(tasks.endless, "a"), "one").state == "running")
    [pid] = pool.worker_pids()
    eventually(lambda: not psutil.pid_exists(pid))


def test_a_killed_worker_is_reported_and_the_pool_goes_on(new_pool):
    pool = new_pool()
    job = pool.request(task(tasks.endless, "a"), "one")
    eventually(pool.worker_pids)
    psutil.Process(pool.worker_pids()[0]).kill()
    assert "stopped from outside" in finished(job).error
    assert finished(pool.request(task(tasks.own_pid, "a"), "one")).state == "done"


def test_limits_of_time_and_memory_and_refusals(new_pool):
    assert (
        "more than 0.5 seconds"
        in finished(new_pool(seconds=0.5).request(task(tasks.endless, "a"), "one")).error
    )
    pool = new_pool(memory=250 * MEGABYTE)
    assert "more than 250 MB" in finished(pool.request(task(tasks.greedy), "one")).error
    job = finished(pool.request(task(tasks.refusing), "one"))
    assert (job.state, job.error) == ("refused", "No such graph.")


def test_short_work_gets_past_long_runs(new_pool):
    pool = new_pool(workers=3, long_jobs=1, long_after=1)
    long_runs = [pool.request(task(tasks.endless, label), label) for label in "ab"]
    eventually(pool.worker_pids)
    first = psutil.Process(pool.worker_pids()[0])
    eventually(lambda: first.nice() != psutil.Process().nice())
    eventually(lambda: [job.state for job in long_runs] == ["running", "waiting"])
    assert finished(pool.request(task(tasks.own_pid, "c"), "c")).state == "done"
    assert len(pool.worker_pids()) <= 3


def test_a_small_graph_has_a_worker_however_many_others_wait(new_pool):
    pool = new_pool(workers=2, long_after=120)
    others = [pool.request(task(tasks.endless, label), label) for label in "abc"]
    eventually(pool.worker_pids)
    assert finished(pool.request(task(tasks.own_pid, named("A>B, B>A")), "d")).state == "done"
    assert [job.state for job in others] == ["running", "waiting", "waiting"]


def test_a_worker_that_cannot_start_is_reported():
    pool = Pool(Limits(unwatched_seconds=120), modules=["no_such_module"])
    assert finished(pool.request(task(tasks.own_pid, "a"), "one")).state == "failed"
    pool.close()


def test_the_cache_forgets_the_oldest(new_pool):
    pool = new_pool(cache=100_000)
    first, second, _ = (pool.run_here(task(tasks.bulky, label)) for label in "abc")
    assert pool.run_here(task(tasks.bulky, "b")) is second
    assert pool.run_here(task(tasks.bulky, "a")) is not first


def test_compare_runs_every_algorithm():
    graph = named("A>B 1, B>C 2, C>A 3, B>A 1, A>C 1, C>B 1")
    trials = compare(graph)
    assert {trial.outcome.cost for trial in trials} == {brute_force(graph), None}
    assert all(trial.is_finished for trial in trials)


def test_an_experiment_measures_work_under_its_bound():
    trials = conduct(Experiment("two-two", 2, 6, 24, ("branching",)))
    assert len(trials) == 30
    assert all(trial.work <= 2**trial.bound_log2 + 1e-9 for trial in trials)
    assert 1 <= fitted_line(work_points(trials))[0] <= 2 ** (1 / 3)
    assert fitted_line([(1, 4), (2, 5), (3, 6)]) == pytest.approx((2, 8))
