"""Turns a script into a VCD. A step is a kind and a value; a value of None is a byte whose lines are unknown."""

COMMAND, DATA, READ, STATUS, RESET, WAIT, SELECT = "command data read status reset wait select".split()
DATA_LINES = [f"DB{bit}" for bit in range(8)]


class Dump:
    """Times are in nanoseconds."""

    def __init__(self, levels):
        self.codes = {pin: chr(ord("a") + i) for i, pin in enumerate(levels)}
        self.levels = {}
        self.time = 0
        self.lines = ["$timescale 1ns $end", *(f"$var wire 1 {code} {pin} $end" for pin, code in self.codes.items()),
                      "$enddefinitions $end"]
        self.set(0, **levels)

    def set(self, after, **levels):
        self.time += after
        changes = {pin: level for pin, level in levels.items() if pin in self.codes and self.levels.get(pin) != level}
        if changes:
            self.levels |= changes
            self.lines.append(f"#{self.time} " + " ".join(f"{level}{self.codes[pin]}" for pin, level in changes.items()))


def bits(value):
    return ["x" if value is None else value >> bit & 1 for bit in range(8)]


def enable_strobe(dump, data, read, value):
    dump.set(60_000, RS=int(data), RW=int(read), **dict(zip(DATA_LINES, bits(value))))
    dump.set(1000, E=1)
    dump.set(1000, E=0)


def write_strobe(dump, data, read, value):
    strobe = "RD" if read else "WR"
    dump.set(500, DC=int(data), CD=int(not data), **dict(zip(DATA_LINES, bits(value))))
    dump.set(500, **{strobe: 0})
    dump.set(500, **{strobe: 1})


def spi_byte(dump, data, read, value):
    """On one data line a reply looks like any other byte."""
    dump.set(500, DC=int(data or read), CS=0)
    for level in reversed(bits(value)):
        dump.set(250, SCLK=0, MOSI=level)
        dump.set(250, SCLK=1)
    dump.set(500, CS=1)


LOW_DATA = dict.fromkeys(DATA_LINES, 0)
BUSES = {
    "6800": (enable_strobe, {"E": 0, "RS": 0, "RW": 0, **LOW_DATA}),
    "ks0108": (enable_strobe, {"E": 0, "RS": 0, "RW": 0, "CS1": 1, "CS2": 0, **LOW_DATA}),
    "8080": (write_strobe, {"WR": 1, "RD": 1, "DC": 0, **LOW_DATA}),
    "t6963c": (write_strobe, {"WR": 1, "RD": 1, "CD": 0, **LOW_DATA}),
    "spi": (spi_byte, {"SCLK": 1, "MOSI": 0, "DC": 0, "CS": 1}),
    "spi-busy": (spi_byte, {"SCLK": 1, "MOSI": 0, "DC": 0, "CS": 1, "BUSY": 0}),
}


def vcd(script, bus, has_reset):
    transfer, idle = BUSES[bus]
    dump = Dump(idle | ({"RST": 1} if has_reset else {}))
    for kind, value in script:
        if kind == RESET:
            dump.set(10_000, RST=0)
            dump.set(20_000_000, RST=1)
            dump.time += 150_000_000
        elif kind == WAIT:
            dump.set(1000, BUSY=1 - dump.levels.get("BUSY", 0))
            dump.time += value
        elif kind == SELECT:
            dump.set(1000, CS1=value & 1, CS2=value >> 1)
        else:
            transfer(dump, kind in (DATA, READ), kind in (READ, STATUS), value)
    return "\n".join([*dump.lines, f"#{dump.time + 1000}", ""])
