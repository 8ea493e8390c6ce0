"""The captures that the benchmark reads."""
import gzip
import struct
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SAMPLES = ROOT / "traces/samples"
PARALLEL = (SAMPLES / "t6963c-240x128-u8g2.vcd.gz", SAMPLES / "expected/t6963c-240x128-u8g2.dots", "t6963c-240x128")
SERIAL = (ROOT / "bench/st7920-128x64-u8g2.vcd.gz", ROOT / "bench/st7920-128x64-u8g2.dots", "st7920-128x64")


def templates(source):
    """A capture as (header, body) in VCD and in CSV. In a body, a NUL stands for the digits that count its repeats."""
    header, *blocks = gzip.open(source, "rt").read().split("\n#")
    variables = [line.split()[3:5] for line in header.splitlines() if line.startswith("$var")]
    levels, vcd, csv = {}, [], []
    for block in blocks[:-1]:
        stamp, *changes = block.split()
        levels.update((change[1:], change[0]) for change in changes)
        vcd.append(f"#\0{int(stamp):011d}\n" + "".join(change + "\n" for change in changes))  # 100 ps, so 10 s a repeat
        nanos = (int(stamp) + 5) // 10
        csv.append(f"\0{nanos // 10**9}.{nanos % 10**9:09d}," + ",".join(levels[code] for code, _ in variables) + "\n")
    names = ",".join(name for _, name in variables)
    return (header + "\n", "".join(vcd)), (f"Time [s],{names}\n", "".join(csv))


def repeat(template, megabytes, out):
    header, body = (part.encode() for part in template)
    written, count = out.write(header), 0
    while written < megabytes * 1e6:
        count += 1
        written += out.write(body.replace(b"\0", b"%d" % count))


def save(template, megabytes, path):
    with open(path, "wb") as out:
        repeat(template, megabytes, out)
    return path


def million_transfers(folder):
    return save(templates(PARALLEL[0])[0], 60, folder / "million.vcd")


def vcd_header(*pins):
    variables = "".join(f"$var wire 1 {chr(33 + index)} {pin} $end\n" for index, pin in enumerate(pins))
    return f"$version a simulator $end\n$timescale 1 ns $end\n{variables}$enddefinitions $end\n"


def pixel(x, y):
    return x * 32 // 240, y * 64 // 320, (x ^ y) % 32


def colour_steps():
    """An ST7789's init and one whole frame, as (command, parameters, nanoseconds to wait)."""
    pixels = b"".join(struct.pack(">H", red << 11 | green << 5 | blue)
                      for y in range(320) for x in range(240) for red, green, blue in [pixel(x, y)])
    return [(0x11, b"", 10**7), (0x3A, b"\x55", 0), (0x36, b"\xC0", 0), (0x29, b"", 0),
            (0x2A, struct.pack(">HH", 0, 239), 0), (0x2B, struct.pack(">HH", 0, 319), 0), (0x2C, pixels, 0)]


def colour_scene(folder):
    """Those steps at 12.5 MHz, as a template; and the scene that it should give."""
    body, now, level = [], 1000, None
    for command, parameters, wait in colour_steps():
        for register, values in enumerate([[command], parameters]):
            select = f"{register}#\n"
            for bit in "".join(f"{value:08b}" for value in values):
                data = "" if bit == level else f'{bit}"\n'
                body.append(f"#\0{now:09d}\n0!\n{data}{select}#\0{now + 40:09d}\n1!\n")  # 1 s a repeat
                now, level, select = now + 80, bit, ""
        now += wait
    rows = b"".join(b"\0" + bytes(part for x in range(240) for red, green, blue in [pixel(x, y)]
                                  for part in (red << 3, green << 2, blue << 3)) for y in range(320))
    chunks = [b"IHDR" + struct.pack(">IIBBBBB", 240, 320, 8, 2, 0, 0, 0), b"IDAT" + zlib.compress(rows), b"IEND"]
    expected = folder / "colour.png"
    expected.write_bytes(b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks))
    return (vcd_header("SCLK", "MOSI", "DC"), "".join(body)), (None, expected, "st7789-240x320")


def counter_frame(number):
    """What a host sends an HD44780 on four data lines to show a number, as rows of (microseconds, E, RS, nibble)."""
    rows = []
    for register, value in [(0, 0x80), *((1, code) for code in b"Count %010d" % number)]:
        for nibble in divmod(value, 16):
            start = 20 * len(rows) + 10
            rows += [(start, 0, register, nibble), (start + 2, 1, register, nibble), (start + 4, 0, register, nibble)]
    return rows


COUNTER_HEADER = vcd_header("E", "RS", "DB4", "DB5", "DB6", "DB7")


def counter_vcd(number):
    """One frame of the counter, 50 ms after the one before."""
    text, before = [], [None] * 6
    for micros, enable, register, nibble in counter_frame(number):
        levels = [enable, register, *(nibble >> bit & 1 for bit in range(4))]
        changes = "".join(f"{level}{chr(33 + pin)}\n" for pin, level in enumerate(levels) if level != before[pin])
        text.append(f"#{(50_000 * number + micros) * 1000}\n{changes}")
        before = levels
    return "".join(text)
