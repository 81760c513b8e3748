"""Process-wide settings for speed. They only take effect before NumPy and JAX start."""

import atexit
import gc
import os
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

# One unit of code and no costly passes compile in two thirds of the time, and give the same numbers as fast.
QUICK_COMPILING = {"xla_cpu_parallel_codegen_split_count": 1, "xla_llvm_disable_expensive_passes": True}
# XLA hands matrix products and sums to a library, and a loop that holds such a call cannot be one kernel.
ONE_KERNEL = {"xla_cpu_experimental_ynn_fusion_type": ""}
_BACKEND_OPTIONS = (
    # Compiles a whole time loop as one kernel, rather than dispatch each operation of each day.
    "xla_cpu_small_while_loop_byte_threshold=1000000000",
    # LLVM would spell out every loop over ages, which takes a third of its time and makes the code no faster.
    "-unroll-full-max-count=4",
    "-unroll-max-count=1",
)
_XLA_FLAGS = (
    f"--xla_backend_extra_options={','.join(_BACKEND_OPTIONS)}",
    # The older code generator compiles these loops in half the time, and they run no slower.
    "--xla_cpu_use_fusion_emitters=false",
    # The arrays are too small to gain from threads, or from sums that are taken in stages.
    "--xla_cpu_multi_thread_eigen=false",
    "--xla_disable_hlo_passes=cpu-parallel-task-assigner,tree_reduction_rewriter",
    *(f"--{name}={str(value).lower()}" for name, value in QUICK_COMPILING.items()),
)
_threads: int | None = None
Result = TypeVar("Result")


def configure(threads: int | None = None, cache: Path | None = None) -> None:
    """Tune this process: `threads` is its share of the cores, `cache` a folder for compiled code.

    Libraries get one thread each. The arrays are small, so their own pools only fight over cores, and the
    order of a sum must not depend on the machine's load. Parallel work goes through `workers()` instead.
    """
    global _threads
    _threads = threads
    tune_compiler()
    # Importing and tracing make millions of objects, and collecting as usual takes a fifth of a short job.
    gc.set_threshold(200_000, 20, 100)
    # Nor need Python search them for garbage when the process ends.
    atexit.register(gc.freeze)
    # A thread that returns from compiled code must wait this long for one that is running Python.
    sys.setswitchinterval(2e-4)
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ[name] = "1"
    os.environ.setdefault("JAX_PLATFORMS", "cpu")
    # Every result is needed at once, so handing a computation to another thread only adds a wait.
    os.environ.setdefault("JAX_CPU_ENABLE_ASYNC_DISPATCH", "false")
    if cache is not None:
        os.environ.setdefault("JAX_COMPILATION_CACHE_DIR", str(cache.resolve()))
        os.environ.setdefault("JAX_PERSISTENT_CACHE_MIN_COMPILE_TIME_SECS", "0")
        # With a limit, JAX also locks the folder, which parallel jobs share.
        os.environ.setdefault("JAX_COMPILATION_CACHE_MAX_SIZE", str(10**9))


def limit_pool(threads: int) -> None:
    """Limit XLA's own threads in the processes started from now on. Idle ones spin, and slow down other jobs."""
    os.environ.setdefault("PJRT_NPROC", str(threads))


def tune_compiler() -> None:
    """The part of `configure` that suits any program. It must come before JAX's first computation."""
    flags = os.environ.get("XLA_FLAGS", "")
    if "xla_cpu_small_while_loop" not in flags:
        os.environ["XLA_FLAGS"] = " ".join((*_XLA_FLAGS, flags)).strip()


def workers() -> int:
    """How many threads this process may keep busy. No result depends on it."""
    if _threads is not None:
        return _threads
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_threads(function: Callable[[Any], Result], items: Sequence[Any]) -> list[Result]:
    """`function` of each item, in order. Compiled code releases Python's lock, so threads share out its work."""
    if (threads := min(workers(), len(items))) <= 1:
        return [function(item) for item in items]
    with ThreadPoolExecutor(threads) as pool:
        return list(pool.map(function, items))
