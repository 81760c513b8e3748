"""A process that runs one rule's script after another, and so imports, traces and compiles once for all of them.

It reads pickled requests from its standard input, answers each with an exit status, and ends with that input.
"""

import contextlib
import gc
import os
import pickle
import queue
import runpy
import signal
import sys
import tempfile
import threading
import traceback
from importlib import import_module
from typing import Any, BinaryIO

from averted.workflow.job import prepare

# Imported while there is nothing to do, in the order in which a run needs them.
FOR_MODELS = ("jax", "averted.fitting.point", "averted.outputs.scenario_parts")
FOR_REPORTS = ("averted.outputs.tables", "averted.workflow.plan", "matplotlib.figure", "averted.report.page")


def serve(reports_only: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # What a script prints must not get among the answers.
    answers = os.fdopen(os.dup(1), "wb", buffering=0)
    os.dup2(2, 1)
    requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(os.fdopen(os.dup(0), "rb"), requests), daemon=True).start()
    prepare(threads=1)
    ahead = ["numpy", "pandas", "averted.results.region_file", *FOR_MODELS * (not reports_only), *FOR_REPORTS]
    while True:
        while ahead and requests.empty():
            # A job that needs the module will meet the same error, and report it.
            with contextlib.suppress(Exception):
                import_module(ahead.pop(0))
        answers.write(bytes([_run(*pickle.loads(requests.get()))]))
        gc.collect(1)


def _listen(stream: BinaryIO, requests: "queue.SimpleQueue[bytes]") -> None:
    with contextlib.suppress(EOFError, pickle.UnpicklingError):
        while True:
            requests.put(pickle.load(stream))
    # The run has ended or was killed, and its lock on the results is gone.
    os._exit(0)


def _run(script: str, snakemake: Any, environment: dict[str, str]) -> int:
    # A worker may have started before the run had read its options.
    os.environ.update(environment)
    tempfile.tempdir = snakemake.resources.get("tmpdir")
    try:
        runpy.run_path(script, {"snakemake": snakemake}, "__main__")
    except SystemExit as stop:
        return int(bool(stop.code))
    except Exception:
        traceback.print_exc()
        return 1
    finally:
        sys.stdout.flush()
    return 0


if __name__ == "__main__":
    serve(reports_only="reports" in sys.argv[1:])
