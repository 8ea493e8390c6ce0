"""How soon watch shows a frame, and how many samples it can take."""
import gzip
import statistics
import subprocess
import time

from captures import COUNTER_HEADER, SAMPLES, counter_frame, counter_vcd
from timing import measure, race

RATE = 24_000_000


def delay(program):
    watch = subprocess.Popen([program, "watch", "-", "--module", "hd44780-16x2", "--format", "text"], encoding="utf-8",
                             stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    time.sleep(1)
    delays = []
    for number in range(30):
        watch.stdin.write((COUNTER_HEADER if number == 0 else "") + counter_vcd(number))
        watch.stdin.flush()
        sent = time.perf_counter()
        line = watch.stdout.readline()
        delays.append(1000 * (time.perf_counter() - sent))
        assert f"Count {number:010d}" in line, line
    watch.stdin.close()
    assert watch.wait() == 0
    return {"ms": statistics.median(delays), "ms for the slowest of 30": max(delays)}


def first_delay(program, sample):
    """The first frame has the wiring and the module still to find."""
    watch = subprocess.Popen([program, "watch", "-", "--format", "dots"],
                             stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    time.sleep(1.5)
    watch.stdin.write(gzip.decompress((SAMPLES / sample).read_bytes()))
    watch.stdin.flush()
    sent = time.perf_counter()
    shown = watch.stdout.read1()
    took = time.perf_counter() - sent
    assert b"#" in shown + watch.communicate()[0] and watch.returncode == 0
    return {"ms": 1000 * took}


def counter_samples(number):
    rows = counter_frame(number)
    ends = [row[0] for row in rows[1:]] + [20_000]
    return b"".join(bytes([enable | register << 1 | nibble << 2]) * ((end - start) * RATE // 10**6)
                    for (start, enable, register, nibble), end in zip(rows, ends))


def spi_samples(colour):
    """One frame for an ST7735 at a quarter of the sample rate, with no pause. The channels are SCLK, MOSI and DC."""
    def send(register, values):
        return b"".join(bytes([level, level, level | 1, level | 1]) for value in values for bit in f"{value:08b}"
                        for level in [register << 2 | int(bit) << 1])

    window = send(0, [0x2A]) + send(1, [0, 0, 0, 127]) + send(0, [0x2B]) + send(1, [0, 0, 0, 159])
    return window + send(0, [0x2C]) + send(1, [colour, 0x55]) * (128 * 160)


def throughput(program, frames, seconds, options, last):
    repeats = round(seconds * RATE / sum(map(len, frames)))

    def feed(pipe):
        for _ in range(repeats):
            pipe.writelines(frames)

    took, resident, output, status = measure([program, "watch", "-", "--binary", "8", "--samplerate", "24M", *options], feed)
    assert status == 0 and output.count(last) >= repeats, (status, output[-200:])
    return {"MS/s": repeats * sum(map(len, frames)) / took / 1e6, "MB": resident}


def run(programs, _folder, options):
    race(programs, 3 * options.runs, lambda program: {
        "watch, the first frame with no options, SSD1306 on I2C": lambda: first_delay(program, "ssd1306-128x32-u8g2.vcd.gz"),
        "watch, the same for an ST7565 on SPI": lambda: first_delay(program, "st7565-128x64-u8g2.vcd.gz")})
    race(programs, options.runs, lambda program: {
        "watch, from a frame's last byte to its showing": lambda: delay(program),
        "watch, 30 s of SPI that never rests": lambda: throughput(
            program, [spi_samples(0x12), spi_samples(0xF0)], 30, ["--module", "st7735-128x160", "--pins", "SCLK=0,MOSI=1,DC=2"], "ms\n")})
    race(programs, 1, lambda program: {
        "watch, two hours of an HD44780's 50 frames a second": lambda: throughput(
            program, [counter_samples(1), counter_samples(2)], 7200,
            ["--module", "hd44780-16x2", "--pins", "E=0,RS=1,DB4-7=2-5", "--format", "text"], "Count 0000000002")})
