"""Waiting, trying again and resuming, against a server on this machine."""

import random
import time
from email.utils import formatdate

import pytest
from loopback import serve

from averted.data.raw.addresses import DownloadError
from averted.data.raw.download import download

BODY = random.Random(1).randbytes(4_000_000)


@pytest.fixture
def server(tmp_path):
    (tmp_path / "file").write_bytes(BODY)
    with serve(tmp_path) as server:
        yield server


@pytest.fixture
def bring(server, tmp_path):
    def bring():
        (tmp_path / "here").mkdir(exist_ok=True)
        download(f"{server.url}/file", tmp_path / "here" / "copy", {}, 5)
        assert [path.name for path in (tmp_path / "here").iterdir()] == ["copy"]
        return (tmp_path / "here" / "copy").read_bytes()

    return bring


@pytest.fixture
def waits(monkeypatch):
    waits = []
    monkeypatch.setattr("averted.data.raw.download.time.sleep", waits.append)
    return waits


@pytest.mark.parametrize(("header", "seconds"), [("7", 7), ("a date", 30), ("soon", 0), ("-3", 0)])
def test_retry_after_is_honoured(server, bring, waits, header, seconds):
    server.faults.append((429, formatdate(time.time() + 30, usegmt=True) if header == "a date" else header))
    assert bring() == BODY
    assert waits == [pytest.approx(seconds, abs=5 if header == "a date" else 0)]


def test_a_wait_over_the_limit_is_not_cut_short_by_asking_again(server, bring, waits):
    server.faults.append((503, "3600"))
    with pytest.raises(DownloadError, match=r"503.*wait of over 60 seconds"):
        bring()
    assert (server.statuses, waits) == ([503], [])


def test_a_connection_cut_before_the_headers_is_tried_again(server, bring):
    server.faults += ["hang up"] * 2
    assert bring() == BODY
    server.faults += ["hang up"] * 3
    with pytest.raises(DownloadError, match="cut 3 times before the server answered"):
        bring()


@pytest.mark.parametrize("validator", ["ETag", "Last-Modified"])
def test_a_file_is_resumed_for_as_long_as_it_advances(server, bring, validator):
    server.validators = [validator]
    server.faults += ["cut"] * 4
    assert bring() == BODY
    assert server.statuses == [200, 206, 206, 206, 206]


@pytest.mark.parametrize(("setting", "value"), [("ranges", False), ("validators", [])])
def test_a_file_that_cannot_be_resumed_starts_again(server, bring, setting, value):
    setattr(server, setting, value)
    server.faults += ["cut"] * 2
    assert bring() == BODY
    server.faults += ["cut"] * 3
    with pytest.raises(DownloadError, match="cut 3 times before the end"):
        bring()
    assert set(server.statuses) == {200}


def test_a_compressed_body_starts_again_uncompressed_and_is_then_resumed(server, bring):
    server.compresses = True
    server.faults += ["cut"] * 2
    assert bring() == BODY
    assert server.statuses == [200, 200, 206]


@pytest.mark.parametrize(
    ("revised", "fault", "statuses"),
    [(False, None, [206]), (True, None, [200]), (True, "any range", [206, 200])],
)
def test_the_next_run_resumes_and_never_joins_two_vintages(server, bring, tmp_path, revised, fault, statuses):
    server.faults += ["cut", 500, 500, fault]
    with pytest.raises(DownloadError, match="500"):
        bring()
    body = BODY[::-1] if revised else BODY
    (tmp_path / "file").write_bytes(body)
    assert bring() == body
    assert server.statuses[3:] == statuses
