"""Times the moves and views of the REPL."""
import os
import random
import subprocess
import time

from captures import PARALLEL, million_transfers
from timing import race

MOVES = ["back 5000", "step", "next frame", "prev auto reset", "next violation", "find bytes 12 34 56", "screen", "wave", "blame 9 9"]


def moves(program, capture):
    repl = subprocess.Popen([program, "repl", capture, "--module", PARALLEL[2]], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                            encoding="utf-8", env={**os.environ, "LCDTRACE_JAVA_OPTS": "-Xmx512m"})

    def ask(command):
        started = time.perf_counter()
        repl.stdin.write(f"{command}\nhelp quit\n")  # the help text marks the end of the answer
        repl.stdin.flush()
        lines = []
        while not (line := repl.stdout.readline()).startswith("quit"):
            assert line, "the REPL ended"
            lines.append(line.rstrip("\n"))
        return time.perf_counter() - started, lines

    opening, lines = ask("")
    transfers = int(lines[0].split(" instructions")[0].split()[-1].replace(",", ""))
    assert transfers > 10**6
    choice = random.Random(1)
    times = [1000 * ask(command)[0] for _ in range(20) for command in [f"goto {choice.randrange(transfers)}", *MOVES]]
    ask("goto end")
    assert ask("screen dots")[1] == PARALLEL[1].read_text().split()
    repl.stdin.close()
    assert repl.wait() == 0
    return {"s": opening, "ms for the slowest move": max(times)}


def run(programs, folder, options):
    capture = million_transfers(folder)
    race(programs, options.runs, lambda program: {"repl, a million transfers": lambda: moves(program, capture)})
