"""Runs the rules' scripts in long-lived workers. Snakemake still sees a job for each region and model.

A new process takes longer to import and trace than most jobs take to do their work.
"""

import contextlib
import inspect
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from averted.workflow.schedule import spare_threads

# A worker keeps all that it has compiled. Two of this size, each with a job, stay under 4 GB.
RETIRING_BYTES = 1_200_000_000
# With any of these a job needs a process of its own, which Snakemake sets up or measures.
OWN_PROCESS = ("conda_env", "container_img", "env_modules", "shadow_dir", "bench_record")
TABLES = ("tables", "")


class Worker:
    def __init__(self, reports_only: bool = False) -> None:
        """With `reports_only`, it imports no models while it waits, and is the first choice for the tables."""
        self.folder = Path.cwd()
        self.kinds: set[tuple[str, str]] = {TABLES} if reports_only else set()
        """The rules and models that it has run, and so has compiled."""
        # -P: a user's own pandas.py in the working folder must not be imported.
        command = [sys.executable, "-P", "-m", "averted.workflow.worker", *["reports"] * reports_only]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def run(self, script: Path, snakemake: Any) -> int | None:
        """The script's exit status, or None if the worker died."""
        assert self.process.stdin and self.process.stdout
        with contextlib.suppress(OSError):
            # Pickled twice, so that the worker imports Snakemake's classes in its main thread.
            pickle.dump(pickle.dumps((str(script), snakemake, dict(os.environ))), self.process.stdin)
            self.process.stdin.flush()
        answer = self.process.stdout.read(1)
        return answer[0] if answer else None

    def usable(self) -> bool:
        import psutil

        if self.folder != Path.cwd() or self.process.poll() is not None:
            return False
        with contextlib.suppress(psutil.Error):
            return psutil.Process(self.process.pid).memory_info().rss < RETIRING_BYTES
        return False

    def stop(self) -> int:
        self.process.communicate()
        return self.process.returncode


class Pool:
    """It grows to as many workers as Snakemake runs jobs at once."""

    def __init__(self) -> None:
        self.idle: list[Worker] = []
        self._lock = threading.Lock()

    def start(self, count: int, reports_only: bool = False) -> None:
        """Have workers import ahead of their first job."""
        with self._lock:
            self.idle += [Worker(reports_only) for _ in range(count - len(self.idle))]

    def run(self, script: Path, snakemake: Any) -> None:
        """A job whose worker dies has one more try. After that the script is told, to record it if it can."""
        kind = (snakemake.rule, snakemake.wildcards.get("model", ""))
        for deaths in range(3):
            worker = self._take(kind) if deaths == 0 else Worker()
            if (status := worker.run(script, snakemake)) is not None:
                self._give_back(worker)
                break
            status = worker.stop() or 1
            if -status in (signal.SIGINT, signal.SIGTERM):
                break
            if deaths:
                how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
                snakemake.crash = f"its process {how} twice, perhaps for lack of memory"
        if status:
            raise subprocess.CalledProcessError(status, script.name)

    def close(self) -> None:
        with self._lock:
            while self.idle:
                worker = self.idle.pop()
                worker.process.kill()
                worker.stop()

    def _take(self, kind: tuple[str, str]) -> Worker:
        with self._lock:
            for worker in [each for each in self.idle if not each.usable()]:
                self.idle.remove(worker)
                worker.stop()
            if self.idle:
                worker = max(self.idle, key=lambda each: (kind in each.kinds, len(each.kinds - {TABLES})))
                self.idle.remove(worker)
            else:
                worker = Worker()
        worker.kinds.add(kind)
        return worker

    def _give_back(self, worker: Worker) -> None:
        if worker.usable():
            with self._lock:
                self.idle.append(worker)
        else:
            worker.stop()


POOL = Pool()


def in_workers(script: Callable[..., None], workflow: Any, regions: int) -> Callable[..., None]:
    """A stand-in for the function behind Snakemake's `script:` directive."""
    from snakemake.iocontainers import Snakemake

    signature = inspect.signature(script)

    def run(*arguments: Any, **keywords: Any) -> None:
        job = signature.bind(*arguments, **keywords).arguments
        folder = job["basedir"]
        path = Path(os.path.normpath(Path(str(folder), job["path"])))
        apart = workflow.execution_settings.debug or any(job[name] for name in OWN_PROCESS)
        if apart or path.suffix != ".py" or not path.is_file():
            return script(*arguments, **keywords)
        job["threads"] = max(job["threads"], spare_threads(workflow, regions))
        names = (
            "input",
            "output",
            "params",
            "wildcards",
            "threads",
            "resources",
            "log",
            "config",
            "rulename",
        )
        return POOL.run(path, Snakemake(*(job[name] for name in names), job["bench_iteration"]))

    return run
