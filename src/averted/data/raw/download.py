"""Bringing one file from a server. The rules of HTTP that it follows are RFC 9110's."""

import re
import time
from pathlib import Path

import requests
from tqdm import tqdm
from urllib3.exceptions import InvalidHeader, ProtocolError, ReadTimeoutError
from urllib3.util import Retry

from averted.core.files import read_json, write_json
from averted.data.raw.addresses import ABSENT_STATUSES, DownloadError, NotThereError, check_size
from averted.errors import AvertedError

# A try that brings more of a file that can be resumed does not count as one of the ATTEMPTS.
ATTEMPTS, MOST_REQUESTS = 3, 50
BACKOFF_SECONDS = 0.5
CONNECT_SECONDS = 4
LONGEST_WAIT_SECONDS = 60
# A smaller part of a file is not worth keeping for the next run.
KEPT_BYTES = 10**6
PASSING_STATUSES = (408, 425, 429, 500, 502, 503, 504)
CONDITIONS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}


class _PassingError(DownloadError):
    """Worth another try, after `wait` seconds if the server asked for that."""

    def __init__(self, reason: str, wait: float = 0) -> None:
        super().__init__(reason)
        self.wait = wait


def download(url: str, target: Path, validators: dict[str, str], patience: float) -> dict[str, str] | None:
    """Write `url` to `target` and return its validators, or None if `validators` show it unchanged.

    `patience` is the longest silence from the server, in seconds. If a large file breaks off, its start is kept
    beside `target`, and the next call goes on from there.
    """
    part = _Part(target, url)
    try:
        with requests.Session() as session:
            answer = _persist(session, url, part, validators, patience)
    except BaseException as error:
        if isinstance(error, NotThereError) or part.resumable_bytes() < KEPT_BYTES:
            part.discard()
        raise
    if answer is not None:
        part.path.replace(target)
    part.discard()
    return answer


class _Part:
    """The start of a file, with the validator under which the server may send the rest."""

    def __init__(self, target: Path, url: str) -> None:
        self.path = target.with_name(f"{target.name}.start")
        self._record = target.with_name(f"{target.name}.start.json")
        # Without any user name and password.
        self._address = re.sub(r"//[^/]*@", "//", url, count=1)
        try:
            content = read_json(self._record)
        except (AvertedError, FileNotFoundError):
            content = {}
        self.validators: dict[str, str] = (
            content["validators"] if content.get("address") == self._address else {}
        )

    @property
    def condition(self) -> str | None:
        """For If-Range, which takes no weak tag, and a date only where there is no tag."""
        found = self.validators.get("ETag") or self.validators.get("Last-Modified")
        return None if found is None or found.startswith("W/") else found

    def resumable_bytes(self) -> int:
        return self.path.stat().st_size if self.condition and self.path.is_file() else 0

    def begin(self, validators: dict[str, str]) -> None:
        self.discard()
        self.validators = validators
        write_json(self._record, {"address": self._address, "validators": validators})

    def discard(self) -> None:
        self.validators = {}
        self._record.unlink(missing_ok=True)
        self.path.unlink(missing_ok=True)


def _persist(
    session: requests.Session, url: str, part: _Part, validators: dict[str, str], patience: float
) -> dict[str, str] | None:
    failures, made, furthest = 0, 0, part.resumable_bytes()
    while True:
        headers = {CONDITIONS[name]: value for name, value in validators.items()}
        if held := part.resumable_bytes():
            headers |= {"Range": f"bytes={held}-", "If-Range": str(part.condition)}
        # A range counts the bytes as they are sent, so only a body sent uncompressed can be resumed.
        if held or made:
            headers["Accept-Encoding"] = "identity"
        made += 1
        try:
            with _request(session, url, headers, patience) as response:
                if response.status_code == 304 and validators:
                    return None
                return _receive(response, part, url.rpartition("/")[2].partition("?")[0])
        except _PassingError as error:
            advanced = held > 0 and part.resumable_bytes() > furthest
            furthest = max(furthest, part.resumable_bytes())
            failures += not advanced
            if failures >= ATTEMPTS or made >= MOST_REQUESTS:
                raise DownloadError(str(error).replace("cut", f"cut {made} times", 1)) from None
            time.sleep(max(error.wait, BACKOFF_SECONDS * failures))


def _request(
    session: requests.Session, url: str, headers: dict[str, str], patience: float
) -> requests.Response:
    try:
        return session.get(url, headers=headers, stream=True, timeout=(CONNECT_SECONDS, patience))
    except requests.exceptions.SSLError as error:
        if "CERTIFICATE_VERIFY_FAILED" in str(error):
            raise DownloadError("its certificate could not be verified") from None
        raise _PassingError("a secure connection could not be made") from None
    except requests.ConnectionError as error:
        cause = error.args[0] if error.args else None
        if isinstance(cause, ProtocolError):
            raise _PassingError("the connection was cut before the server answered") from None
        if not isinstance(cause, ReadTimeoutError):
            raise _PassingError("the server could not be reached") from None
    except requests.Timeout:
        pass
    except requests.RequestException:
        raise DownloadError("the address is not valid, or leads round in circles") from None
    raise DownloadError(f"the server did not answer in {patience:g} seconds")


def _receive(response: requests.Response, part: _Part, label: str) -> dict[str, str]:
    """Write the body, or the rest of it, and return the file's validators."""
    status, held = response.status_code, part.resumable_bytes()
    validators = {name: response.headers[name] for name in CONDITIONS if name in response.headers}
    encoded = response.headers.get("Content-Encoding", "identity") != "identity"
    if status == 200:
        length = response.headers.get("Content-Length", "")
        size = int(length) if length.isdigit() and not encoded else None
        part.begin({} if encoded else validators)
    elif status in (206, 416) and held:
        span = re.fullmatch(r"bytes (\d+)-\d+/(\d+)", response.headers.get("Content-Range", ""))
        # A server that ignores If-Range would send the rest of another vintage.
        changed = any(part.validators.get(name, value) != value for name, value in validators.items())
        if status == 416 or not span or int(span[1]) != held or changed or encoded:
            part.discard()
            raise _PassingError("the server did not send the rest of the file")
        size, validators = int(span[2]), part.validators
    else:
        raise _refusal(response)
    _save(response, part.path, size, label)
    return validators


def _refusal(response: requests.Response) -> DownloadError:
    reason = f"the server answered {response.status_code} {response.reason}"
    if response.status_code in ABSENT_STATUSES:
        return NotThereError(reason)
    if response.status_code not in PASSING_STATUSES:
        return DownloadError(reason)
    try:
        wait = Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
    except (InvalidHeader, ValueError, OverflowError):
        wait = 0
    if wait > LONGEST_WAIT_SECONDS:
        return DownloadError(f"{reason}, and asked for a wait of over {LONGEST_WAIT_SECONDS} seconds")
    return _PassingError(reason, wait)


def _save(response: requests.Response, path: Path, size: int | None, label: str) -> None:
    check_size(size or 0)
    cut = _PassingError("the connection was cut before the end of the file")
    with (
        path.open("ab") as stream,
        tqdm(desc=label, initial=stream.tell(), total=size, unit="B", unit_scale=True, mininterval=1) as bar,
    ):
        try:
            for chunk in response.iter_content(1 << 16):
                bar.update(stream.write(chunk))
                check_size(stream.tell())
        except requests.RequestException:
            raise cut from None
        if size is not None and stream.tell() != size:
            raise cut
