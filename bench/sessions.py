"""A colour panel's sigrok session, beside sigrok-cli."""
import json
import shutil
import subprocess
import zipfile

from captures import colour_steps
from outcomes import succeeds
from timing import compare, job, race

REPEATS = 10
CHUNK_BYTES = 4 << 20
RATE = 50_000_000
SPI = "spi:clk=SCK:mosi=MOSI:cs=CS"


def synthesized():
    """The metadata and the samples of one frame at a sixth of the sample rate, and of the idle bus that fills its 0.9 s."""
    idle, samples = bytes([0b0100]), bytearray()
    for command, parameters, wait_nanos in colour_steps():
        samples += idle * 50
        for register, values in enumerate([[command], parameters]):
            clocks = [bytes([level] * 3 + [level | 1] * 3) for level in (register << 3, register << 3 | 2)]
            samples += b"".join(clocks[value >> bit & 1] for value in values for bit in range(7, -1, -1)) + clocks[0][:3]
        samples += idle * (wait_nanos * RATE // 10**9)
    probes = "".join(f"probe{number}={name}\n" for number, name in enumerate(["SCK", "MOSI", "CS", "DC"], 1))
    metadata = f"[global]\n\n[device 1]\ncapturefile=logic-1\ntotal probes=4\nsamplerate={RATE} Hz\ntotal analog=0\n{probes}unitsize=1\n"
    return metadata, bytes(samples.ljust(RATE * 9 // 10, idle))


def unpacked(session):
    with zipfile.ZipFile(session) as archive:
        chunks = sum(name.startswith("logic-1-") for name in archive.namelist())
        return archive.read("metadata"), b"".join(archive.read(f"logic-1-{number + 1}") for number in range(chunks))


def packed(metadata, samples, path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("version", "2")
        archive.writestr("metadata", metadata)
        for number, start in enumerate(range(0, len(samples), CHUNK_BYTES), 1):
            archive.writestr(f"logic-1-{number}", samples[start:start + CHUNK_BYTES])
    return path


def run(programs, folder, options):
    metadata, samples = unpacked(options.session) if options.session else synthesized()
    once = packed(metadata, samples, folder / "once.sr")
    session = packed(metadata, samples * REPEATS, folder / "repeated.sr")
    single = json.loads(subprocess.run([programs[0], "check", once, "--format", "json"], stdout=subprocess.PIPE).stdout)
    transfers = REPEATS * single["instructions"]

    def decodes_every_repeat(output, _status):
        report = json.loads(output)
        assert (report["instructions"], report["verdict"]) == (transfers, single["verdict"]), output[:400]

    def lists_every_byte(output, _status):
        # A reset is an instruction but no byte.
        assert transfers - 10 * REPEATS <= output.count("spi-1:") <= transfers, output[:200]

    name, read, listed = f"check, session of {transfers:,} transfers", "sigrok-cli -O null", "sigrok-cli's SPI decoder"
    has_peer = shutil.which("sigrok-cli")
    medians = race(programs, options.runs,
                   lambda program: {name: job([program, "check", session, "--format", "json"], decodes_every_repeat)},
                   {read: job(["sigrok-cli", "-i", session, "-O", "null"], succeeds)} if has_peer else {})
    if has_peer:
        medians |= race(programs, 1, lambda _program: {},
                        {listed: job(["sigrok-cli", "-i", session, "-P", SPI, "-A", "spi=mosi-data"], lists_every_byte)})
    compare(medians, name, read)
    compare(medians, name, listed)
