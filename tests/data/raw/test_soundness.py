import gzip
import io
import lzma
import zipfile
from dataclasses import replace

import numpy as np
import pytest

from averted.data.raw import soundness
from averted.data.raw.addresses import DownloadError
from averted.data.raw.soundness import check_content
from averted.data.sources import raw_file

TABLE = b"date,state,totalCases,deaths\n" + b"".join(b"2021-03-%02d,RN,%d,1\n" % (n, n) for n in range(1, 21))


def zipped(content):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("inside.csv", content)
    return stream.getvalue()


FILES = {
    "a.csv.gz": gzip.compress(TABLE),
    "a.csv.xz": lzma.compress(TABLE),
    "a.txt": TABLE.replace(b",", b"\t"),
    "a.zip": zipped(TABLE),
    "a.json": b'{"countries": {"Norway": [1, 2, 3]}}',
    "a.rdata": gzip.compress(b"RDX3\nX\n" + TABLE),
}
PARTS = {"a.zip": ("inside.csv",), "a.json": ("countries",)}


@pytest.fixture
def check(tmp_path):
    def check(name, content):
        (tmp_path / "file").write_bytes(content)
        file = replace(raw_file("wcota/cases-brazil-states.csv"), name=name)
        check_content(replace(file, columns=PARTS.get(name, file.columns)), tmp_path / "file")

    return check


@pytest.mark.parametrize("name", FILES)
def test_only_the_whole_file_passes(check, name):
    check(name, FILES[name])
    for content in (FILES[name][:-6], b"", b"<html>Sign in</html>", b"Too many requests"):
        with pytest.raises(DownloadError):
            check(name, content)


def test_a_compressed_table_is_checked_inside(check):
    with pytest.raises(DownloadError, match="no column 'deaths'"):
        check("a.csv.xz", lzma.compress(TABLE.replace(b"deaths", b"obitos")))


def test_an_archive_with_a_changed_byte_is_refused(check):
    with pytest.raises(DownloadError, match="damaged"):
        check("a.zip", FILES["a.zip"].replace(b"RN,7", b"RN,8"))


def test_a_changed_layout_is_refused(check):
    with pytest.raises(DownloadError, match="no key 'countries'"):
        check("a.json", b'{"places": 1}')


def test_judging_by_the_block_gives_the_verdict_of_reading_every_row(check, monkeypatch):
    def verdict(content):
        try:
            check("a.csv", content)
        except DownloadError as error:
            return str(error)

    random, table = np.random.default_rng(1), TABLE.replace(b"RN", b'"RN"')
    damaged = [table]
    for at in random.integers(30, len(table), 300):
        added = random.choice([b"", b",", b'"', b'""', b"\n", b"\r\n", b"\r", b"x", b'","'])
        damaged.append(table[:at] + added + table[at + random.integers(2) :])
    monkeypatch.setattr(soundness, "BLOCK", 50)
    by_block = [verdict(each) for each in damaged]
    monkeypatch.setattr(soundness, "_plainly_sound", lambda *_: False)
    assert by_block == [verdict(each) for each in damaged]
    assert 20 < by_block.count(None) < 280
