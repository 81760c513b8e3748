abstract:
  headings:
    background: Background
    methods: Methods
    findings: Findings
    interpretation: Interpretation
  background: >-
    Vaccines prevent deaths directly, by protecting the people who receive them, and indirectly, by reducing
    transmission.
  aim: We estimate how many deaths COVID-19 vaccination averted.
  aim_with_delay: We estimate how many deaths COVID-19 vaccination averted, and what a delay would have cost.
  series:
    deaths: deaths
    cases: cases
    prevalence: prevalence
    admissions: hospital admissions
    first_doses: vaccine doses
    by_age: the age distribution of deaths
  bayesian: We fitted a Bayesian transmission model, structured by age and vaccination status, to data on {data}.
  simple: We fitted compartmental models ({models}) to data on {data}.
  in_some: Data on {data} was also used where it was available.
  apart: Each region was fitted separately ({count:int} in all).
  counterfactual: We then compared the fitted epidemic with a counterfactual one without vaccination.
  reliance:
    measured: >-
      The direct effect is the firmer number. The total adds an indirect effect that no data in this study can
      measure.
    assumed: >-
      Both numbers rest on published vaccine efficacy, which the data cannot test without deaths by age. The total
      also adds an indirect effect that comes from the model alone.
    mixed: >-
      The direct effect is measured from deaths by age in {measured:int} of the {count:int} regions with an estimate,
      and assumed elsewhere. The total adds an indirect effect that no data in this study can measure.

alerts:
  checks_title: The model failed one or more of its checks.
  checks: "Failed: {checks}."
  controls: "A control that should fail did not, so the check that it mirrors proves nothing: {checks}."
  see_checks: Treat the estimates with caution, and see the table of model checks.
  data_title: Problems in the data may affect the estimates.
  see_regions: The section on each region gives the details.
  many: This concerns {count:int} of the {regions:int} regions with an estimate.
  recovery_title: The method failed one or more tests on simulated epidemics.

checks:
  at_age: "{check}, ages {age}"
  none_failed: Each check compares a value with a limit. All of them ({count:int}) gave the expected result.
  some_failed: >-
    Each check compares a value with a limit. Of {count:int} checks, {failed:int} did not give the expected result.
  results:
    passed: Passed
    failed: Failed
    control_failed: Failed, as this control should
    control_passed: Passed, but this control should fail
  predictive_deaths:
    label: Weekly deaths
    meaning: the share of weeks whose count lies within the 95% posterior predictive interval. It must reach the limit.
  predictive_cases:
    label: Weekly cases
    meaning: the share of weeks whose cases lie within their 95% predictive interval. It must reach the limit.
  predictive_admissions:
    label: Weekly admissions
    meaning: the share of weeks whose admissions lie within their 95% predictive interval. It must reach the limit.
  predictive_deaths_by_age:
    label: Shares of deaths by age
    meaning: >-
      the typical size of the residuals, relative to what the model expects. It should be near 1 or below, and must
      not exceed the limit.
  misplaced_deaths:
    label: Deaths placed at the wrong age
    meaning: >-
      the share of deaths that would have to change age group for each month’s fit to match the data. It must not
      exceed the limit, which allows for chance.
  misplaced_admissions:
    label: Admissions placed at the wrong age
    meaning: the share of admissions that the model puts in the wrong age group. Their monthly ages are not fitted.
  predictive_serosurveys:
    label: Serosurveys
    meaning: >-
      how far the most discordant fitted survey lies from the model, in standard deviations. It must not exceed the
      limit.
  rhat:
    label: Agreement of the chains (R-hat)
    meaning: >-
      the largest R-hat of any parameter. It is near 1 when the sampler’s chains agree, and must not exceed the limit.
  effective_sample_size:
    label: Effective sample size
    meaning: >-
      the smallest effective sample size of any parameter. It must reach the limit.
  divergences:
    label: Divergences
    meaning: >-
      the share of the sampler’s transitions that diverged. It must stay below the limit.
  quick_implausible_draws:
    label: Quick approximation
    meaning: >-
      the share of the approximation’s draws that the exact posterior finds implausible. Above the limit, fit the
      region with NUTS.
  total_deaths:
    label: Total deaths
    meaning: >-
      the relative difference between fitted and observed deaths over the whole period. It must not exceed the limit.
  ages_held_out:
    label: Prediction of withheld deaths by age
    meaning: >-
      the model is refitted with deaths by age only from before vaccination. It then predicts the share of deaths at
      older ages in the month when older people were furthest ahead in doses. The error must not exceed the limit.
  ages_held_out_zero_efficacy:
    label: Prediction with zero efficacy
    meaning: >-
      the same prediction with vaccines that do nothing. This control should fail. If it passes, the shift in ages
      does not measure the vaccines’ effect.
  direct_by_who_formula:
    label: Direct effect by the WHO formula
    meaning: >-
      the formula of Meslé et al. needs only deaths, coverage and published efficacy. Its result is shown as observed,
      and the model’s as predicted. The ratio of the larger to the smaller must not exceed the limit.
  infected_without_ages:
    label: Share infected, with and without ages
    meaning: >-
      the share ever infected when deaths by age are left out (shown as observed) and when they are fitted
      (predicted). A difference above the limit means that the ages are deciding the size of the epidemic.

supplement:
  title: Methods supplement
  fits: Parameter estimates, checks and sensitivity

gather:
  opening: >-
    Journals ask that population health estimates follow the Guidelines for Accurate and Transparent Health Estimates
    Reporting (GATHER; Stevens et al. 2016). The table restates their 18 items in our own words. Submit the journal’s
    own form, with the page numbers of your manuscript.
  complete: Nothing.
  missing: This study has nothing on this item. Add it, or explain why it does not apply.
  no_sensitivity: "Add a sensitivity analysis, which this study has not run. “details: true” gives one for age_vaccine."
  items:
    1:
      asks: What was estimated, for whom, where and when
    2:
      asks: Who funded the work
      add: Name your funders and their role.
    3:
      asks: How the data was found and obtained
      add: Say how you obtained any files of your own, and why you chose these sources.
    4:
      asks: Which data was kept or left out, and why
      add: Report any exclusions that you made before running the study.
    5:
      asks: Each source’s reference, population, dates and method of collection
      add: Give the case and death definitions that each source used in your setting.
    6:
      asks: Inputs that may be seriously biased
      add: Add any local biases that you know of.
    7:
      asks: Other inputs, with their sources
    8:
      asks: The inputs in a machine-readable form, or whom to ask for them
      add: Deposit the archive and cite its address. Name the owner of any data that you cannot share.
    9:
      asks: An overview of the method
    10:
      asks: Every step of the analysis, with its formulas
    11:
      asks: How models were compared and the final one chosen
      add: Describe any other settings that you tried.
    12:
      asks: Results of validation and sensitivity analyses
    13:
      asks: How uncertainty was computed, and what it leaves out
    14:
      asks: Where to get the code
      add: Give a permanent address for the version that you ran.
    15:
      asks: The estimates in a machine-readable form
      add: Publish the tables with your article.
    16:
      asks: A numerical measure of uncertainty
    17:
      asks: How the results relate to other evidence, and why they changed if updated
      add: Discuss the evidence for your own setting.
    18:
      asks: Limitations of the data and of the model
      add: Add those specific to your setting.

recovery:
  groups:
    all: All epidemics
    priors: True values from the priors
    outside: True values outside the priors
    few_infected: Under 20% infected
    no_effect: Vaccines that do nothing
  quantities:
    total: total effect
    direct: direct effect
    life_years: life-years gained
    priority: vaccinating the youngest first
    platforms: only mRNA vaccines
  of_deaths: "{error:signed_pct} of deaths"
  no_effect: >-
    The priors rule out vaccines that do nothing, so in that group the intervals cannot be expected to cover the true
    value of zero. It passes if the median estimate is under 10% of the deaths that occurred.
