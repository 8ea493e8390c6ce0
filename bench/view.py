"""Times the moves of the viewer against 'lcdtrace view'."""
import http.client
import json
import os
import random
import statistics
import subprocess
import time
from urllib.parse import urlsplit

from captures import PARALLEL, million_transfers
from timing import race

MOVES = 200


def measure_moves(address, started):
    connection = http.client.HTTPConnection(address.netloc)

    def get(path):
        connection.request("GET", address.path + path)
        response = connection.getresponse()
        body = response.read()
        assert response.status == 200, (path, body)
        return json.loads(body)

    while (status := get("status"))["work"]:
        time.sleep(0.05)
    assert not status["refusal"], status["refusal"]
    summary = get("parts/1/summary")
    opening = time.perf_counter() - started
    transfers, blocks = summary["instructions"], summary["blocks"]
    assert transfers > 10**6
    choice, times = random.Random(1), []
    for _ in range(MOVES):
        block = choice.randrange(transfers) // summary["blockSize"]
        edges = max(0, sum(start <= blocks[block]["time"] for start in summary["edgeBlocks"]) - 1)
        began = time.perf_counter()
        parts = {name: get(f"parts/1/{name}/{block}") for name in ("spans", "rows", "state", "picture", "dots")}
        levels = get(f"parts/1/edges/{edges}")["levels"]
        times.append(time.perf_counter() - began)
        assert levels and parts["spans"]["values"] and len(parts["rows"]) == blocks[block]["rows"]
        assert sum(parts["picture"][::2]) == summary["glass"]["width"] * summary["glass"]["height"]
    runs = get("parts/1/picture/last")
    dots = "".join(".#?"[value] * count for count, value in zip(runs[::2], runs[1::2]))
    assert dots == "".join(PARALLEL[1].read_text().split()), "wrong screen"
    return {"s": opening, "ms for the median move": 1000 * statistics.median(times), "ms for the slowest": 1000 * max(times)}


def serve(program, capture):
    """A move fetches and parses all that the page needs for a random instruction, with nothing cached."""
    started = time.perf_counter()
    with subprocess.Popen([program, "view", capture, "--module", PARALLEL[2], "--no-browser"], stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL, encoding="utf-8", env={**os.environ, "LCDTRACE_JAVA_OPTS": "-Xmx512m"}) as server:
        try:
            return measure_moves(urlsplit(server.stdout.readline().strip()), started)
        finally:
            server.terminate()


def run(programs, folder, options):
    """The parts that the page asks for are internal, so no other release takes turns."""
    capture = million_transfers(folder)
    race(programs[:1], options.runs, lambda program: {"view, a million transfers": lambda: serve(program, capture)})
