"""The command lines that two builds are compared on. A run is its standard input, and then its arguments."""
import gzip
import json
import re
import zipfile

SYMPTOMS = "blank dark garbled partial shifted mirrored negative colours flicker".split()
MOVES = "state;mem;screen dots;blame 1 1;back 7;state;back 20;state;goto start;step 9;state;diff start end;list 12;"


def on(capture, options, nameless=None):
    """Every output under the given options; then the check with each symptom, with no module and with no names."""
    def run(command, *more, given=options, file=capture, typed=""):
        return (typed, command, str(file), *given, *more)

    yield run("check", "--all")
    yield run("check", "--format=json")
    yield run("decode")
    yield run("decode", "--raw", "--format=csv")
    yield run("decode", "--format=c")
    yield run("screen", "--format=rgb")
    yield run("screen", "-o", "{out}.gif", "--scale=1")
    yield run("report", "-o", "{out}.html")
    yield run("repl", typed=MOVES)
    for symptom in SYMPTOMS:
        yield run("check", "--format=json", "--symptom", symptom, given=without("--symptom", options))
    yield run("check", "--all", given=without("--module", options))
    if nameless:
        yield run("check", "--all", given=without("--pins", without("--module", options)), file=nameless)


def without(option, options):
    return [word for before, word in zip([""] + options, options) if option not in (before, word.split("=")[0])]


def samples(folder):
    for file in sorted(folder.rglob("*")):
        module = re.match(r"\w+-\d+x\d+", file.name)
        if module and "expected" not in file.parts:
            yield f"samples/{file.name}", file, ["--module", module[0]]


def acceptance_cases(folder):
    for listing in sorted(folder.glob("*/cases.json")):
        for case in json.loads(listing.read_text(encoding="utf-8")):
            options = [word.replace("{here}", str(listing.parent)) for word in case["args"]]
            yield f"{listing.parent.name}/{case['name']}", listing.parent / case["file"], options


def nameless_copy(capture, folder):
    """The capture with its channels numbered as an analyzer does it, or None for a format that is not rewritten here."""
    copy = folder / f"{capture.parent.name}-{capture.name.removesuffix('.gz')}"
    if copy.suffix not in (".vcd", ".csv", ".sr") or not capture.is_file():
        return None
    if not copy.exists():
        try:
            (rewrite_session if copy.suffix == ".sr" else rewrite_text)(capture, copy)
        except (zipfile.BadZipFile, gzip.BadGzipFile, EOFError):
            return None
    return copy


def rewrite_text(capture, copy):
    text = gzip.decompress(capture.read_bytes()) if capture.suffix == ".gz" else capture.read_bytes()
    numbers = iter(range(1 << 20))
    if copy.suffix == ".vcd":
        text = re.sub(rb"(\$var \S+ 1 \S+ )\S+", lambda found: b"%sChannel%d" % (found[1], next(numbers)), text)
    else:
        header, line_end, rows = text.partition(b"\n")
        text = re.sub(rb",[^,\r]+", lambda found: b",Channel %d" % next(numbers), header) + line_end + rows
    copy.write_bytes(text)


def rewrite_session(capture, copy):
    with zipfile.ZipFile(capture) as old, zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            content = old.read(name)
            if name == "metadata":
                content = re.sub(rb"(?m)^probe(\d+)=.*", rb"probe\1=Channel \1", content)
            new.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
