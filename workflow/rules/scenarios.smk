rule allocate:
    """Search for the best use of a region's doses, and compare it with the real one under each kind of mixing."""
    input:
        region=cleaned,
        fits=fits(MAIN_MODEL),
        arrays=fits(MAIN_MODEL, suffix="npz"),
        lenders=by_region("lenders", sorted({each["doses_like"] for each in plan.best_scenarios if "doses_like" in each})),
    output:
        rows=f"{OUT}/work/allocations/{{region}}.json",
    log:
        f"{OUT}/logs/allocate/{{region}}.log",
    priority: schedule.priority("allocate")
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=15,
    params:
        scenarios=lambda _: plan.best_scenarios,
        code=lambda _: plan.code("allocate", MAIN_MODEL),
    script:
        "../../scripts/allocate.py"


rule project:
    """Run the main model past the last data, for what happened and for each scenario."""
    input:
        region=cleaned,
        fits=fits(MAIN_MODEL),
        arrays=fits(MAIN_MODEL, suffix="npz"),
        lenders=by_region("lenders", plan.lenders),
        allocations=allocations(["{region}"]),
    output:
        rows=f"{OUT}/work/projections/{{region}}.json",
    log:
        f"{OUT}/logs/project/{{region}}.log",
    priority: schedule.priority("project")
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        scenarios=lambda _: plan.scenarios,
        weeks=study.projection_weeks,
        pace=study.projection_doses,
        code=lambda _: plan.code("project", MAIN_MODEL),
    script:
        "../../scripts/project.py"


rule scenarios:
    """Run the study's scenarios with each of a region's fits."""
    input:
        region=cleaned,
        fits=fits(plan.models),
        baselines=fits(plan.baselines),
        arrays=fits(plan.specs, suffix="npz"),
        lenders=by_region("lenders", plan.lenders),
        allocations=allocations(["{region}"]),
    output:
        rows=f"{OUT}/work/scenarios/{{region}}.json",
        curves=f"{OUT}/curves/{{region}}.csv",
    log:
        f"{OUT}/logs/scenarios/{{region}}.log",
    priority: schedule.priority("scenarios")
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        scenarios=lambda _: plan.scenarios,
        kept=lambda wildcards: f".snakemake/scenarios/{study.name}/{wildcards.region}",
        code=lambda _: plan.code("scenarios", plan.specs),
    script:
        "../../scripts/scenarios.py"


rule answers:
    """Work out the deaths averted, the cost of delay, the sensitivity analysis and the explorer's grid, and check them."""
    input:
        region=cleaned,
        fits=fits(plan.models),
        arrays=fits(plan.models, suffix="npz"),
    output:
        rows=f"{OUT}/work/answers/{{region}}.json",
        explorer=f"{OUT}/work/explorer/{{region}}.json",
    log:
        f"{OUT}/logs/answers/{{region}}.log",
    priority: schedule.priority("answers")
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=15,
    params:
        details=study.details,
        code=lambda _: plan.code("answers", plan.models),
    script:
        "../../scripts/answers.py"
