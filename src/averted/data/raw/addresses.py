"""What holds for a file at any address, on the web or in a folder: why it may not be had, and its limit of size."""

import shutil
from pathlib import Path

from averted.data import limits

ABSENT_STATUSES = (404, 410)


class DownloadError(Exception):
    """The message is the reason, as a clause."""


class NotThereError(DownloadError):
    """The server or folder answered, and has no such file."""


def is_url(address: str) -> bool:
    return address.lower().startswith(("http://", "https://"))


def says_absent(reason: str) -> bool:
    """Whether `reason` is the message of a NotThereError."""
    answers = tuple(f"the server answered {status}" for status in ABSENT_STATUSES)
    return reason.startswith((*answers, "there is no such file"))


def copy(address: Path, target: Path) -> None:
    try:
        if not address.is_file():
            raise NotThereError("there is no such file")
        check_size(address.stat().st_size)
        shutil.copyfile(address, target)
    except OSError as error:
        raise DownloadError(f"it could not be copied: {error.strerror}") from None


def check_size(size: int) -> None:
    if size > limits.FILE_BYTES:
        raise DownloadError(f"it is over the limit of {limits.FILE_BYTES / 1e9:g} GB")
