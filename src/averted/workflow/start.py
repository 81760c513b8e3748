"""Before any job: find the study, validate it, and make sure that no other run is writing its results."""

import os
import shlex
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

from filelock import FileLock, Timeout

from averted import runtime
from averted.config.load import load_study
from averted.errors import AvertedError
from averted.shipped import DEFAULTS, STUDY_VARIABLE
from averted.workflow.job import COMPILED, ERROR
from averted.workflow.plan import Plan
from averted.workflow.pool import POOL
from averted.workflow.schedule import lift_rate_limit, spare_threads

# Each takes a core and some memory to start, so any others wait until a job needs them.
EARLY_WORKERS = 4
_locks: list[FileLock] = []


@dataclass
class Current:
    """Where the Snakefile and `averted run` find each other. Plain `snakemake` has no handler."""

    plan: Any = None
    workflow: Any = None
    handler: Any = None


CURRENT = Current()


def plan_study(workflow: Any) -> Plan:
    """From the study that `averted run` names, else `--configfile`, else the folder's config.yaml."""
    configfiles, overrides = workflow.config_settings.configfiles, workflow.config_settings.config
    files = [Path(each) for each in (os.environ.get(STUDY_VARIABLE), *configfiles) if each]
    local = Path("config.yaml")
    if not files and local.is_file() and not local.samefile(DEFAULTS):
        files = [local]
    try:
        CURRENT.plan, CURRENT.workflow = Plan(load_study(files, overrides)), workflow
    except AvertedError as error:
        _stop(str(error))
    return CURRENT.plan


def begin(plan: Plan, workflow: Any) -> None:
    hold_results(plan)
    lift_rate_limit(workflow)
    if workflow.local_exec:
        regions = len(plan.regions)
        runtime.limit_pool(max(workflow.cores // regions, spare_threads(workflow, regions)))
        # After an edit, there may be no more modelling to do than the first worker can take.
        rules = [job.rule.name for job in workflow.dag.needrun_jobs()]
        modelling = sum(rule not in ("tables", "all") and not rule.startswith("report_") for rule in rules)
        POOL.start(min(workflow.cores, EARLY_WORKERS, len(workflow.dag)), reports_only=modelling <= 1)


def say(text: str, closing: bool = False) -> None:
    """`averted run` has closing words of its own."""
    if not (closing and CURRENT.handler):
        print(text, flush=True)


def name_interpreter() -> None:
    """Snakemake puts Python's path in shell commands unquoted. If it has a space, find it through PATH instead."""
    if os.name == "posix" and shlex.quote(sys.executable) != sys.executable:
        folder, sys.executable = os.path.split(sys.executable)
        os.environ["PATH"] = os.pathsep.join([folder, os.environ.get("PATH", "")])


def hold_results(plan: Plan) -> None:
    """Snakemake's own lock outlives a killed run. The system frees this one when the process ends."""
    folder = Path(plan.folder) / "work"
    folder.mkdir(parents=True, exist_ok=True)
    _locks.append(FileLock(folder / ".lock"))
    try:
        _locks[-1].acquire(blocking=False)
    except Timeout:
        _stop(f"Another run is writing {plan.folder}. Wait for it, or give this study another `name`.")
    for leftover in Path(plan.folder).rglob(".*.partial.*"):
        leftover.unlink()
    # JAX writes these in pairs, and stores nothing more while it finds one alone.
    for entry in Path(os.environ.get("JAX_COMPILATION_CACHE_DIR", COMPILED)).glob("*-cache"):
        entry.with_name(entry.name.removesuffix("cache") + "atime").touch()


def _stop(message: str) -> NoReturn:
    # Snakemake would print any exception, even SystemExit, with a traceback.
    print(f"{ERROR}{message}", file=sys.stderr, flush=True)
    os._exit(1)
