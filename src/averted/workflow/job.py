"""What a rule's script runs inside: its share of the cores, its log, and short messages for errors."""

import os
import sys
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any, TextIO, TypeVar

from averted import runtime
from averted.core.failure import failure_note
from averted.core.notes import Note
from averted.errors import AvertedError

COMPILED = Path(".snakemake") / "compiled"
# `averted run` sets this while it draws its own view, so that what jobs print goes to their logs.
QUIET_VARIABLE = "AVERTED_QUIET_JOBS"
ERROR = "Error: "
Result = TypeVar("Result")


def prepare(threads: int) -> None:
    runtime.configure(threads, COMPILED)


@contextmanager
def job(snakemake: Any) -> Iterator[None]:
    """Import the package's numerical modules inside this block: they read the settings as they load."""
    prepare(snakemake.threads)
    quiet = QUIET_VARIABLE in os.environ
    started, used = time.monotonic(), time.process_time()
    with (
        Path(snakemake.log[0]).open("w", encoding="utf-8", buffering=1) as log,
        _printing_to(log) if quiet else nullcontext(),
    ):
        snakemake.log_stream = log
        try:
            yield
        except Exception as error:
            for stream in (log,) if quiet else (log, sys.stderr):
                if isinstance(error, AvertedError):
                    print(f"\n{ERROR}{error}\n", file=stream)
                else:
                    traceback.print_exc(file=stream)
            sys.exit(1)
        seconds, cpu = time.monotonic() - started, time.process_time() - used
        print(f"Finished in {seconds:.1f} s, with {cpu:.1f} s of CPU.", file=log)


def attempt(snakemake: Any, work: Callable[[], Result], instead: Callable[[Note], Result]) -> Result:
    """One region's work. Among several regions, a failure gives what `instead` makes of a note with its reason.

    A full disk or a broken installation is no fault of the region's, and always stops the run.
    """
    try:
        if crash := getattr(snakemake, "crash", None):
            raise AvertedError(f"The job failed: {crash}.")
        return work()
    except (OSError, ImportError):
        raise
    except Exception as error:
        if not snakemake.config["several_regions"]:
            raise
        traceback.print_exc(file=snakemake.log_stream)
        return instead(failure_note(snakemake.rule, error))


@contextmanager
def _printing_to(log: TextIO) -> Iterator[None]:
    """By file descriptor, since the compiler writes there directly."""
    saved = {number: os.dup(number) for number in (1, 2)}
    for number in saved:
        os.dup2(log.fileno(), number)
    try:
        yield
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
        for number, copy in saved.items():
            os.dup2(copy, number)
            os.close(copy)
