"""What a timed run must have given."""
import json


def verdict_is(wanted):
    def verify(output, _status):
        report = json.loads(output)
        assert report["verdict"] == wanted and report["instructions"] > 0, report["verdict"]
        assert not any(finding["rule"].startswith("screen") for finding in report["findings"]), "wrong screen"
    return verify


def succeeds(_output, status):
    assert status == 0, f"exit status {status}"


def prints(text):
    def verify(output, _status):
        assert text in output, output[:200]
    return verify


def writes(file, start, *later, statuses=(0,)):
    def verify(_output, status):
        with open(file, "rb") as written:
            head = written.read(10**7)
        assert status in statuses and head.startswith(start) and all(part in head for part in later), file
        file.unlink()
    return verify
