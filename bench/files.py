"""The commands that read a whole VCD or CSV file."""
import gzip
import shutil
import subprocess

from captures import COUNTER_HEADER, PARALLEL, SAMPLES, SERIAL, colour_scene, counter_vcd, repeat, save, templates
from outcomes import prints, succeeds, verdict_is, writes
from timing import compare, job, race


def check(program, capture, scene, *options):
    return [program, "check", capture, "--module", scene[2], "--expect", scene[1], "--format", "json", *options]


def long_captures(programs, folder, options):
    vcd_template, csv_template = templates(PARALLEL[0])
    vcd = save(vcd_template, options.megabytes, folder / "parallel.vcd")
    csv = save(csv_template, options.megabytes, folder / "parallel.csv")
    serial = save(templates(SERIAL[0])[0], options.megabytes, folder / "serial.vcd")
    colour_template, colour_expected = colour_scene(folder)
    colour = save(colour_template, options.megabytes, folder / "colour.vcd")
    module = ["--module", PARALLEL[2]]
    listing, animation, page = folder / "out.csv", folder / "out.gif", folder / "out.html"
    # Every later release reads the oldest one's table.
    strict = ["--timing", folder / "strict.csv"]
    table = subprocess.check_output([programs[-1], "modules", "--table", PARALLEL[2]], text=True)
    strict[1].write_text(table.replace("tWR,80,ns", "tWR,80,us"))
    peers = {"vcd2fst, T6963C VCD": job(["vcd2fst", vcd, folder / "peer.fst"], succeeds),
             "vcd2fst, ST7789 VCD": job(["vcd2fst", colour, folder / "peer.fst"], succeeds)}
    medians = race(programs, options.runs, lambda program: {
        "check, T6963C VCD": job(check(program, vcd, PARALLEL), verdict_is("pass")),
        "check, T6963C CSV": job(check(program, csv, PARALLEL), verdict_is("pass")),
        "check, ST7920 serial VCD": job(check(program, serial, SERIAL), verdict_is("pass")),
        "check, T6963C VCD, every strobe a violation": job(check(program, vcd, PARALLEL, *strict), verdict_is("fail")),
        "check, ST7789 VCD": job(check(program, colour, colour_expected), verdict_is("pass")),
        "decode --format csv, T6963C VCD": job(
            [program, "decode", vcd, *module, "--format", "csv", "-o", listing], writes(listing, b"number,", b"Set address pointer")),
        "screen -o x.gif, T6963C VCD": job([program, "screen", vcd, *module, "-o", animation], writes(animation, b"GIF89a")),
        "report, T6963C VCD": job([program, "report", vcd, *module, "-o", page], writes(page, b"<!", b"</html>")),
    }, peers if shutil.which("vcd2fst") else {})
    race(programs, min(options.runs, 3), lambda program: {
        "check, ten times the size from a pipe, every strobe a violation": job(
            check(program, "-", PARALLEL, *strict), verdict_is("fail"), lambda pipe: repeat(vcd_template, 10 * options.megabytes, pipe))})
    for chip in "T6963C", "ST7789":
        compare(medians, f"check, {chip} VCD", f"vcd2fst, {chip} VCD")


def small_captures(programs, folder, options):
    original = folder / "original.vcd"
    original.write_bytes(gzip.decompress(PARALLEL[0].read_bytes()))
    unnamed = folder / "unnamed.csv"
    header, body = templates(PARALLEL[0])[1]
    unnamed.write_text("Time [s]" + "".join(f",D{i}" for i in range(header.count(","))) + "\n" + body.replace("\0", ""))
    counter, animation, page = folder / "counter.vcd", folder / "counter.gif", folder / "small.html"
    with open(counter, "w") as out:
        written, frames = out.write(COUNTER_HEADER), 0
        while written < 20e6:
            written, frames = written + out.write(counter_vcd(frames)), frames + 1
    decoder = "parallel:clk=WR:" + ":".join(f"d{bit}=DB{bit}" for bit in range(8))
    peers = {"sigrok-cli's parallel decoder, 0.67 MB VCD": job(
        ["sigrok-cli", "-I", "vcd:downsample=625", "-i", original, "-P", decoder, "-A", "parallel=items"], prints("parallel-1: b2"))}
    race(programs, 3 * options.runs, lambda program: {
        "check, 2 kB VCD": job([program, "check", SAMPLES / "hd44780-16x2-kiln.vcd", "--module", "hd44780-16x2"], prints("PASS")),
        "check, 0.67 MB VCD": job(check(program, original, PARALLEL), verdict_is("pass")),
        "check, the same with no names and no options": job(
            [program, "check", unnamed, "--expect", PARALLEL[1], "--format", "json"], verdict_is("pass")),
        f"screen -o x.gif, 20 MB of an HD44780's {frames:,} frames": job(
            [program, "screen", counter, "--module", "hd44780-16x2", "-o", animation], writes(animation, b"GIF89a")),
        **{f"report, {capture.name}": job([program, "report", capture, "-o", page], writes(page, b"<!", statuses=(0, 1)))
           for capture in options.report},
    }, peers if shutil.which("sigrok-cli") else {})
