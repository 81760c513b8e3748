"""How hard the compiler works on the small models, for which compiling takes about as long as running."""

import jax

from averted.runtime import QUICK_COMPILING

# The default after `runtime.configure`, which a notebook may have called too late.
RUN_OFTEN = QUICK_COMPILING
# Unoptimised code compiles in under a third of the time. It is slower, and its last digit may differ.
RUN_RARELY = QUICK_COMPILING | {"xla_backend_optimization_level": 0}


def keeps_compiled_code() -> bool:
    """Whether what this process compiles is stored for others, as in a workflow."""
    return bool(jax.config.values["jax_compilation_cache_dir"])
