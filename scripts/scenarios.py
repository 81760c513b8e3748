"""Run the study's scenarios with each of a region's fits."""

from pathlib import Path
from typing import Any

from averted.workflow.job import attempt, job

snakemake: Any

with job(snakemake):
    from averted.config.scenarios import Scenario
    from averted.core.files import write_text
    from averted.counterfactuals.outcomes import parts
    from averted.outputs.scenario_parts import HEADER, assemble
    from averted.results.fit import load_fit
    from averted.results.region_file import load_region
    from averted.results.rows import Rows

    region = load_region(Path(snakemake.input.region))
    fits = [load_fit(Path(each)) for each in snakemake.input.fits]
    baselines = [load_fit(Path(each)) for each in snakemake.input.baselines]
    lenders = [load_region(Path(each)) for each in snakemake.input.lenders]
    allocations = Rows.load(map(Path, snakemake.input.allocations))
    scenarios = [Scenario(**each) for each in snakemake.params.scenarios]
    rows, curves = attempt(
        snakemake,
        lambda: assemble(
            parts(region, fits, baselines, scenarios, lenders, allocations),
            Path(snakemake.params.kept),
            map(Path, snakemake.input),
            snakemake.params.code,
        ),
        lambda failure: (Rows.of_note(failure, region=region.id), HEADER),
    )
    rows.save(Path(snakemake.output.rows))
    write_text(Path(snakemake.output.curves), curves)
