"""Runs commands and times them."""
import statistics
import subprocess
import tempfile
import time


def measure(command, feed=None):
    """Returns seconds, peak resident megabytes, standard output and the exit status."""
    with tempfile.NamedTemporaryFile("r") as usage, tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(["/usr/bin/time", "-qf%M", "-o", usage.name, *map(str, command)],
                                   stdin=subprocess.PIPE, stdout=output, stderr=subprocess.DEVNULL)
        if feed:
            feed(process.stdin)
        process.stdin.close()
        process.wait()
        seconds = time.perf_counter() - started
        output.seek(0)
        return seconds, int(usage.read()) * 1024 / 1e6, output.read().decode(), process.returncode


def job(command, verify, feed=None):
    """A whole process as a trial. Its output and its exit status must satisfy verify."""
    def trial():
        seconds, resident, output, status = measure(command, feed)
        verify(output, status)
        return {"s": seconds, "MB": resident}
    return trial


def shown(figures):
    return ", ".join(f"{value:.2f} s" if unit == "s" else f"{value:,.0f} {unit}" for unit, value in figures.items())


def race(programs, runs, trials_of, peers=None):
    """Prints a row for each trial, with the medians of each program, and returns those of the first program and the peers.

    A trial returns its figures by their units. All take turns, so that a machine whose speed drifts treats them alike.
    """
    entrants = [{**trials_of(programs[0]), **(peers or {})}, *map(trials_of, programs[1:])]
    results = {name: [[] for trials in entrants if name in trials] for name in entrants[0]}
    for round_number in range(runs):
        for name, found in results.items():
            # What runs first may find the caches cold, so the order changes too.
            for index in sorted(range(len(found)), reverse=round_number % 2 == 1):
                found[index].append(entrants[index][name]())
    medians = {}
    for name, found in results.items():
        own, *others = [{unit: statistics.median(one[unit] for one in rounds) for unit in rounds[0]} for rounds in found]
        beside = "".join(f" {shown(other)} | {', '.join(f'{own[unit] / other[unit]:.2f}' for unit in own)} |" for other in others)
        print(f"| {name} | {shown(own)} |{beside}", flush=True)
        medians[name] = own
    return medians


def compare(medians, name, peer):
    if peer in medians:
        ratio = medians[name]["s"] / medians[peer]["s"]
        print(f"| {name}, against {peer} | " + (f"{ratio:.1f} times as long |" if ratio > 1 else f"{1 / ratio:.1f} times as fast |"))
