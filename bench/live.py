"""How soon watch shows a frame, and how many samples it can take."""
import gzip
import statistics
import subprocess
import time

from captures import COUNTER_HEADER, LCDTRACE, SAMPLES, counter_frame, counter_vcd
from timing import measure

RATE = 24_000_000


def delay():
    watch = subprocess.Popen([LCDTRACE, "watch", "-", "--module", "hd44780-16x2", "--format", "text"], encoding="utf-8",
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
    print(f"watch shows a frame {statistics.median(delays):.0f} ms after its last byte, with nothing following; "
          f"the slowest of {len(delays)} takes {max(delays):.0f} ms.")


def first_delay(sample):
    """The first frame has the wiring and the module still to find."""
    burst, delays = gzip.decompress((SAMPLES / sample).read_bytes()), []
    for _ in range(5):
        watch = subprocess.Popen([LCDTRACE, "watch", "-", "--format", "dots"],
                                 stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        time.sleep(1.5)
        watch.stdin.write(burst)
        watch.stdin.flush()
        sent = time.perf_counter()
        shown = watch.stdout.read1()
        delays.append(1000 * (time.perf_counter() - sent))
        assert b"#" in shown + watch.communicate()[0] and watch.returncode == 0
    print(f"With no options, watch shows the first frame of {sample} {statistics.median(delays):.0f} ms after the last byte.")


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


def throughput(name, frames, seconds, options, last):
    repeats = round(seconds * RATE / sum(map(len, frames)))

    def feed(pipe):
        for _ in range(repeats):
            pipe.writelines(frames)

    took, resident, output, status = measure([LCDTRACE, "watch", "-", "--binary", "8", "--samplerate", "24M", *options], feed)
    assert status == 0 and output.count(last) >= repeats, (status, output[-200:])
    print(f"watch takes {seconds} s of {name} at {repeats * sum(map(len, frames)) / took / 1e6:.0f} MS/s, in {resident:.0f} MB.")


def run():
    delay()
    first_delay("ssd1306-128x32-u8g2.vcd.gz")
    first_delay("st7565-128x64-u8g2.vcd.gz")
    throughput("an HD44780's 50 frames a second", [counter_samples(1), counter_samples(2)], 7200,
               ["--module", "hd44780-16x2", "--pins", "E=0,RS=1,DB4-7=2-5", "--format", "text"], "Count 0000000002")
    throughput("SPI that never rests", [spi_samples(0x12), spi_samples(0xF0)], 30,
               ["--module", "st7735-128x160", "--pins", "SCLK=0,MOSI=1,DC=2"], "ms\n")
