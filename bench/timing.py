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


def race(jobs, runs):
    """Takes turns, so that a machine whose speed drifts treats all alike."""
    results = {name: [] for name in jobs}
    for _ in range(runs):
        for name, (command, verify) in jobs.items():
            seconds, resident, output, status = measure(command)
            verify(output, status)
            results[name].append((seconds, resident))
    for name, found in results.items():
        times = [seconds for seconds, _ in found]
        print(f"| {name} | {statistics.median(times):.2f} s | {min(times):.2f}-{max(times):.2f} s "
              f"| {max(resident for _, resident in found):.0f} MB |", flush=True)
    return {name: statistics.median(seconds for seconds, _ in found) for name, found in results.items()}
