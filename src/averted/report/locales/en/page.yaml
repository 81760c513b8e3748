page:
  question: How many lives did COVID-19 vaccination save, and what did delay cost?
  contents: Contents
  back: Back to the contents
  simulated: Simulated data
  simulated_detail: The simulated numbers in this report describe no real place, and must not be cited as findings.
  figure: Figure {number}
  table: Table {number}
  equations: Equations
  see_diagram: "{model}: its diagram is Figure {number}."

words:
  range: "{lower} to {upper}"
  marked: "{text}{mark}"
  prefixed: "{subject}: {text}"
  comma: "{first}, {second}"
  semicolon: "{first}; {second}"
  nothing: ""
  scenarios: "{count:int} scenarios"
  bands: Bands are 95% credible intervals.
  intervals: Medians, with 95% credible intervals.
  no_intervals: This model gives no intervals.
  assumption: Assumption
  not_applicable: not applicable
  not_available: not available
  not_reported: not reported
  outside_period: outside the period
  no_estimate: no estimate
  absent: absent
  simulated: simulated
  simulated_region: "{region} (simulated)"
  default_place: Default
  at_bound: At a bound
  fixed: Fixed
  fitted: Fitted
  passed: Passed
  failed: Failed
  measured: measured
  assumed: assumed
  deaths_basis:
    reported: reported deaths
    excess: excess deaths
    adjusted: deaths adjusted for under-reporting

flags:
  simulated: "Simulated data: these are not real observations."
  partly_simulated: Some of these regions have simulated data.
  simulated_report: From a report on simulated data. This figure does not use that data.
  not_converged: "† Unreliable: the fit failed its convergence checks."
  poor_fit: "‡ Unreliable: the model fits the data poorly."
  quick: "* Approximation: from the quick method, not from the full posterior."
  excess: § Based on excess deaths, not on reported deaths.
  adjusted: ¶ Based on deaths adjusted for under-reporting.

warnings:
  not_converged: >-
    Numbers with this mark, and their intervals, may change on another run. Before relying on them, raise the model’s
    “warmup” and “draws”, or use NUTS in place of the quick method.
  poor_fit: Its mean R² is under 0.8, so numbers with this mark describe an epidemic unlike the one observed.
  quick: >-
    The posterior is approximated around its mode and not sampled, so the intervals are approximate too. For
    publication, run the model with “method: nuts”.
  excess: Numbers with this mark are not directly comparable with those based on reported deaths.
  adjusted: >-
    Numbers with this mark depend on the adjustment that the study sets, and are not directly comparable with those
    based on reported deaths.

sections:
  changes: What changed since the previous data
  impact: The effect of vaccination
  scenarios: Counterfactual scenarios
  delay: The cost of delay
  ages: The effect by age
  transmission: Transmission and immunity
  explore: Explore other scenarios
  evidence: Validation and sensitivity
  sensitivity: Sensitivity to priors and assumptions
  comparisons: Comparison with published estimates
  backtest: Retrospective forecasts
  recovery: Validation on simulated epidemics
  data: Data
  fits: Model fits
  posterior: The main model
  comparison: Model comparison
  across: Scenarios in each model
  parameters: Parameters of the simpler models
  regions_compared: Comparison of regions
  regions: Region by region
  methods: Methods
  methods_design: Study design
  methods_age_vaccine: The main model
  methods_assumptions: Fixed inputs
  methods_inference: Inference and diagnostics
  methods_point_fits: The simpler models
  methods_backtest: Retrospective forecasts
  methods_recovery: Validation on simulated epidemics
  limitations: Limitations
  papers: Replications of published work
  references: References
  provenance: Data and code availability
  abstract: Abstract
  checks: Model checks
  deaths_by_age: Fit to deaths by age
  forms: Sensitivity to the model’s structure
  methods_data: Data sources and cleaning
  methods_uncertainty: Uncertainty
  methods_checks: Model checks
  gather: GATHER checklist

opening:
  subject: "{region}, {start:date} to {end:date}"
  subject_many: "{count:int} regions, {start:date} to {end:date}"
  answer:
    interval: >-
      In total, as extrapolated by the model, vaccination averted {value} deaths (95% credible interval {interval})
      from {start:date} to {end:date}.
    unclear: >-
      In total, as extrapolated by the model, vaccination averted {value} deaths from {start:date} to {end:date}, but
      the 95% credible interval ({interval}) includes zero.
    point: >-
      Vaccination averted about {value} deaths from {start:date} to {end:date}, according to a model that gives no
      interval ({model}).
    negative: >-
      The model finds no deaths averted from {start:date} to {end:date}: its estimate is negative, at {averted}.
  truth: The true total in this simulation is {truth:int}.
  reported: In the same period, {deaths:int} deaths were reported.
  scaled: The period had {deaths:int} deaths, once reports are scaled to excess mortality.
  delay: A campaign one week later would have added {cost} deaths.
  delay_negative: A campaign one week later would have changed deaths by {cost}.
  waves: >-
    A change in transmission also shifts the waves in time, since a larger early wave leaves more people immune to the
    next. The net effect on deaths can therefore go either way.
  none:
    title: There is no estimate of deaths averted.
    not_fitted: No model could be fitted to this data.
    no_models: The study names no model to fit.
    no_deaths: The data has no deaths.
    few_deaths: "The data has too few deaths: {deaths:int}, where an estimate needs {needed:int}."
    no_doses: The data has no usable vaccine doses in this period.
    no_model: No model that can use these doses was fitted.
    no_courses: The data has no completed courses, and only the age and vaccine model counts first doses.
  caveat:
    behaviour: >-
      The counterfactual assumes that people would have behaved as they did, although a worse epidemic would probably
      have led them to reduce their contacts.
    reaction: Depending on the strength of that response, the total would be about {low}{mark} to {high}{mark}.
    reaction_one: With such a response, the total would be about {low}{mark}.
    point: >-
      This estimate also comes from a simple model without age structure, so it leaves out the benefit of vaccinating
      older people first.
  direct:
    measured: The direct effect, measured from deaths by age, was {direct} deaths averted.
    assumed: The direct effect was {direct} deaths averted; it is assumed from published efficacy rather than measured.
  forms: >-
    Under other model structures the total is {low}{mark} to {high}{mark}, an uncertainty that its interval leaves
    out.
  adjusted: The period had {deaths:int} deaths, after adjustment for under-reporting.
  life_years: The total corresponds to {number} life-years gained, which life tables overstate for frail people.
  admissions_averted: Vaccination also averted {number} hospital admissions.

scenario:
  baseline: As it happened (fitted)
  no_vaccine: No vaccines
  no_doses: no vaccines
  no_more_doses: no more doses
  twice: twice the daily doses
  thrice: three times the daily doses
  doses: "{factor:num} times the daily doses"
  earlier: campaign {days:int} days earlier
  earlier_one: campaign one day earlier
  later: campaign {days:int} days later
  later_one: campaign one day later
  higher: transmission {share:pct} higher
  lower: transmission {share:pct} lower
  from_date: "{changes} from {date:date}"
  after: "{changes} from day {days:int} of immunisation"

impact:
  nothing: No fitted model could run the scenarios, so there is nothing to compare with what happened.
  scenarios: >-
    Each scenario simulates the fitted epidemic again under different conditions. A plus sign means more than in the
    epidemic as it happened, and a minus sign fewer. Only events within the study period are counted, so a death that
    is merely postponed beyond its end counts as averted.
  waves: >-
    A change in transmission does more than scale the epidemic. Higher transmission brings infections forward, and the
    immunity that they leave shrinks or delays later waves. Lower transmission leaves more people susceptible to those
    waves, which may come with a deadlier variant or after vaccination. Where these effects nearly cancel, the net
    change is small compared with the changes during the period, its interval can include zero, and its sign can be
    unexpected. That does not make transmission harmless.
  delay: >-
    Moving the whole campaign {earlier:int} weeks earlier changes deaths by {first}, and moving it {later:int} weeks
    later changes them by {last}.
  transmission: >-
    The epidemic grows while the effective reproduction number is above 1. The number without immunity shows what
    transmission would have been if nobody had been protected by infection or vaccination.
  effects: >-
    The direct effect counts the deaths averted among vaccinated people by their own protection, with everyone’s
    exposure to the virus held as it was. The total effect adds the indirect effect, which is the deaths averted
    because vaccinated people infected fewer others. The total is an extrapolation by the model, since nobody observed
    the epidemic without vaccination.
  direct_measured: >-
    Here the direct effect is measured. Age groups were vaccinated at different times, and the fall in each group’s
    share of deaths after its vaccination shows how well it was protected. This assumes that other causes, such as a
    new variant or changes in behaviour, shifted the ages of deaths no more than the model allows for.
  direct_assumed: >-
    Here the direct effect is assumed rather than measured. The fit had no deaths by age that span the vaccination
    campaign, so the effect follows from the doses given and from published vaccine efficacy.
  life_years: >-
    Life-years come from national life tables, without discounting. People who die of COVID-19 tend to be frailer than
    others of their age, so life tables overstate the years that they would have lived.
  ages_measured: >-
    The model is fitted to the age distribution of deaths, so the split of averted deaths by age rests partly on data.
    The split of infections rests on the assumed contacts between age groups.
  ages_assumed: >-
    The split by age follows from the population’s age structure, the infection fatality ratio at each age and who
    received the doses. No deaths by age from the vaccination campaign were available to test it.

evidence:
  sensitivity: >-
    We changed one assumption at a time and compared the total effect with a reference value. The reference is the
    posterior mode, and so differs a little from the median given elsewhere. The largest change comes with
    “{assumption}”: {change:signed_pct}, to {averted} deaths averted.
  refitted: >-
    The model is refitted for every row, so each still matches the observed deaths. A higher infection fatality ratio
    therefore implies fewer infections so far, and more people still susceptible in an epidemic without vaccines. The
    factor on vaccine efficacy ($\mathrm{VE}$) multiplies $-\ln(1 - \mathrm{VE})$.
  assumed_allocation: >-
    The two rows on doses assume who received them, and set aside any data on the ages of the vaccinated. Where the main
    fit has that data, they show the error of doing without it, and are not a further uncertainty in the estimate.
  no_sensitivity: There is no sensitivity analysis, which needs a fit of the age and vaccine model.
  comparisons: >-
    Our figures are for each study’s own end date and kind of effect. A total effect includes the infections that
    vaccinated people did not pass on; a direct effect does not, and is smaller.
  backtest: >-
    Each model was refitted at past dates, with only the data available up to then, and used to forecast weekly
    deaths. A relative score under 1 is better than a baseline forecast that repeats the last week. The model in the
    figure ({model}) scores {near_score:.2f} at week {near:int} and {far_score:.2f} at week {far:int}, and its 95%
    prediction intervals covered {near_coverage:whole_pct} and {far_coverage:whole_pct} of the observations. Its mean
    score over all horizons is {score:.2f}, {verdict}.
  skill:
    better: better than that baseline
    level: no clear gain over that baseline
    worse: worse than that baseline
  backtest_scope: >-
    These forecasts test how well a model follows the course of the epidemic. They do not test the effect of
    vaccination, because a model without vaccines can forecast a few weeks ahead about as well.
  no_backtest: "The study did not ask for retrospective forecasts. The setting “backtest: true” adds them."
  no_forecasts: No forecast could be scored, because the series of deaths is too short or no model could forecast it.
  recovery: >-
    The method was tested on {epidemics:int} simulated epidemics in which the number of deaths averted is known. Its
    95% intervals covered the true value in {coverage:whole_pct} of them, and its median bias was
    {median_bias:signed_pct}.
  no_recovery: >-
    The method can be tested on simulated epidemics in which the number of deaths averted is known. That test is slow
    and has not been run for this study. To run it, use “averted run STUDY recovery” with the study’s name or file;
    the next report will show its results here.
  deaths_by_age: >-
    Older people were vaccinated first and account for most deaths, so the estimate depends on the model placing
    deaths at the right ages. Only each age group’s share of deaths is fitted; their overall number comes from the
    series of deaths at all ages.
  forms: >-
    The credible interval holds for one structure of the model. We refitted the model under other reasonable
    structures, changing one choice at a time. The central estimate of the total effect then ranges from {low}{mark}
    to {high}{mark} deaths averted. That uncertainty is additional to the interval, and the main estimate is neither
    an upper nor a lower bound.
  forms_direct: Across the same structures, the direct effect ranges from {low}{mark} to {high}{mark}.

sensitivity:
  reference: Reference
  efficacy:
    low: Lower vaccine efficacy
    high: Higher vaccine efficacy
    value: "{assumption} (×{value:num})"
  fatality:
    low: Lower infection fatality ratio
    high: Higher infection fatality ratio
    value: "{assumption} (×{value:num})"
  immunity:
    low: Shorter immunity after infection
    high: Longer immunity after infection
    value: "{assumption} ({value:int} days)"
  severity:
    low: Milder variants
    high: More severe variants
  allocation:
    oldest_first: Doses assumed to go oldest first
    uniform: Doses assumed to go to all ages alike
  reaction:
    low: Weak behavioural response
    high: Strong behavioural response
    value: "{assumption} ({value:pct} per doubling)"
  immunity_days:
    label: Immunity after infection lasts {value:int} days
  vaccinated_infectiousness:
    label: Vaccinated people are {value:pct} as infectious
  overload:
    label: Hospital overload adds up to {value:pct} to the IFR
  susceptibility_variation:
    label: People differ in susceptibility
  vaccine_waning:
    label: Vaccine protection does not wane
  unchanged_severity:
    label: "{variant} is no more severe"
  mixing:
    contact_matrix: Age groups mix by a contact matrix
    proportionate: Age groups mix proportionately

effects:
  total_effect: Deaths averted, total effect
  direct_effect: Deaths averted, direct effect
  direct_effect_60_plus: Deaths averted, direct effect, ages 60 and over
  share_infected: Share ever infected
  ifr: Infection fatality ratio

variant_origins:
  study: The study’s settings
  sequences: Sequences, moved a week earlier to the infection
  fallback: Assumed for this place
  default: Assumed by default

key_numbers:
  deaths_averted: Deaths averted, total effect (extrapolated by the model)
  per_100k: Deaths averted per 100,000 people, total effect
  infections_averted: Infections averted
  doses_per_death: Doses given per death averted (a single-dose course counts as two)
  weekly_delay_cost: Deaths added by one week of delay
  share_infected: Share of people ever infected, at the end of the period
  direct_measured: Deaths averted, direct effect (measured from deaths by age)
  direct_assumed: Deaths averted, direct effect (assumed from published efficacy)
  life_years: Life-years gained, total effect
  admissions_averted: Hospital admissions averted, total effect

data:
  repairs: >-
    Cleaning changed the reports as follows. Every change, with its values before and after, is in tables/repairs.csv.
  no_repairs: Cleaning changed nothing in the reports.

fits:
  opening: Every model is fitted to the same cleaned data.
  nothing: No model was fitted.
  predictive: >-
    The fitted daily medians add up to {fitted} deaths, against {observed_deaths:int} in the data, and
    {weekly_coverage_95:whole_pct} of the weekly counts lie within the 95% posterior predictive interval. Where a
    parameter’s posterior is close to its prior, the data says little about it, and the estimate rests on that prior.
  comparison: >-
    R² is 1 for a perfect fit, and under 0 for one worse than a flat line. A model with more parameters can fit more
    closely without being more accurate, so read these measures together with the number of parameters. The main model
    was chosen beforehand for its age structure, and not by these measures.
  across: >-
    The simpler models are less flexible, and can give very different answers to the same question. A scenario that
    changes something a model lacks, such as vaccination, is not applicable to it.
  parameters: >-
    When a parameter ends at a bound of its search range, the best fit probably lies outside that range. Its value
    should not be interpreted.
  show_parameters: The table of parameters
  at_bound: >-
    Some parameters ended at a bound of their search range, and should not be interpreted: {models}. They are marked
    in tables/parameters.csv.
  count: "{count:int} in {model}"

regions:
  none: There is no estimate of deaths averted for any region. The comparison below says why.
  range: >-
    The total effect, in deaths averted per 100,000 people, ranges from {lowest_rate} for {lowest} to {highest_rate}
    for {highest}.
  one: "Only {highest} has an estimate: {highest_rate} deaths averted per 100,000 people."
  short: The data, and so the estimate, ends earlier for {regions}.
  until: "{region} ({end:date})"
  missing: No estimate could be made for {regions}.
  reaction: The counterfactual without vaccines assumes no change in behaviour in response to it. {effect}
  affected: "Regions affected: {regions}."
  caveat: >-
    Regions also differ in age structure, in earlier infections and in how completely they report deaths, so this is
    not a ranking of their campaigns.
  sum: "{country}: sum of its states ({parts:int} of {expected:int})"
  whole: "{country}: fitted as a whole"
  ratio: Ratio of the sum to the whole
  comparison: Each region is cleaned and fitted separately, with no travel between regions.
  more: Notes, checks, fits and repairs
  direct:
    all_measured: In every region, the direct effect is measured from deaths by age.
    all_assumed: In every region, the direct effect is assumed from published efficacy rather than measured.
    measured: >-
      The direct effect is measured from deaths by age for {regions}. Elsewhere it is assumed from published efficacy.
    assumed: >-
      The direct effect is assumed from published efficacy for {regions}. Elsewhere it is measured from deaths by age.

changes:
  days: "new days of data: {days:int}. {move}"
  headline: The estimate of deaths averted moved from {before:num} to {after}.
  first_headline: The estimate of deaths averted is {after}; there is no earlier one to compare it with.
  no_headline: There is no estimate of deaths averted to compare.

explorer:
  opening: >-
    Move the campaign’s start, the daily doses and transmission. Every combination was computed beforehand from the
    posterior; the curves are medians.
  needs_script: The explorer needs JavaScript. The scenarios of the study are in the tables of this report.
  absent: The explorer needs a fit of the age and vaccine model to a region with vaccine doses, and this study has none.
  shift: Start of the campaign
  doses: Daily doses
  transmission: Transmission
  result: "Change in deaths:"
  interval: (95% interval {interval})
  chosen: Your scenario
  alt: Weekly deaths in the fitted epidemic and in the chosen scenario.
  unchanged: As it happened
  earlier: "{days:int} days earlier"
  later: "{days:int} days later"
  factor: × {factor:num}
  no_doses: None
  higher: "{share:pct} higher"
  lower: "{share:pct} lower"

design:
  study: >-
    The study “{name}” covers {start:date} to {end:date}. It estimates the COVID-19 deaths averted by vaccination in
    the whole population of each region, at all ages and for both sexes together. Each model is fitted to the observed
    epidemic and then simulated again under a counterfactual scenario. The deaths averted are those in the scenario
    without vaccines, minus those in the fitted epidemic.
  rounding: >-
    An estimate with an interval is the posterior median, with the 2.5th and 97.5th percentiles, rounded to the second
    significant figure of the interval’s width. Other estimates have two or three significant figures; the
    replications give theirs in full, to be checked against the papers. Medians need not add up, and a dash stands for
    a value that does not exist.
  scenarios: >-
    Doses stop when nobody eligible is left, and completed courses never pass first doses. Immunisation starts on the
    day when the first person completed a course.
  throughout: Throughout
  from_date: From {date:date}
  after: From day {days:int} of immunisation
  assumptions: >-
    These values are fixed inputs. Some are multiplied by estimated parameters, whose priors and posteriors are in
    tables/parameters.csv. The dates of each region’s variants are in tables/variants.csv.
  floor: >-
    Real epidemics slow down before they reach everyone. We therefore penalise a fit increasingly as the share of
    people without immunity from infection falls below {floor:pct} (“susceptible_floor”). That threshold is our
    assumption.
  steps: "Change from one day to the next, in each age group and vaccination status:"
  rates: "Rates of change, per day:"
  nightly: "Transfers made once, at the end of each day:"
  within: "Daily transfers from one vaccination status to the next, within a compartment:"
  further: "Where:"

replication:
  opening: >-
    We reimplemented each work from its own description, and compare each claim that could be checked with our result.
  missing: Left out for lack of data.
  claims: Claims and verdicts
  corrections: What we corrected or assumed

sources:
  show_bibtex: BibTeX
  bibtex: The same entries are in publication/{language}/references.bib.
  provenance: >-
    All estimates are in tables/ as CSV files, and the cleaned data is in data/. The command “averted run STUDY
    archive” packs the study, its inputs, the source code (MIT licence) and the results for deposit. Every random
    number comes from the seed {seed}, and provenance.json holds the full configuration and the checksums. The name
    after a caption is that of its files: in figures/{language}/ for a figure, and in publication/{language}/ for a
    table. The second folder also holds the methods supplement, supplement.tex.
  show_inputs: The {count:int} input files
  packages: "Software: {packages}."

variant_names:
  original: Original
  alpha: Alpha
  gamma: Gamma
  delta: Delta
  omicron: Omicron
  beta: Beta

platforms:
  mrna: mRNA
  adenovirus: Adenovirus
  inactivated: Inactivated virus
  subunit: Protein subunit
  single_dose: Single dose (Janssen)

source_names:
  Marra and Quartin 2021: Marra and Quartin 2021

licences:
  See https://info.dengue.mat.br: See info.dengue.mat.br
