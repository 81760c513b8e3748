notes:
  ages_merged: >-
    There is no age pyramid, so everyone is in one age group. That leaves out the benefit of vaccinating older people
    first, and tends to understate the deaths averted.
  deaths_only: There are no cases, so the fit rests on deaths alone.
  default_fatality: The study gives no infection fatality ratio for this place, so the default values by age are used.
  default_platforms: The vaccines used are unknown, so the four types are given equal shares.
  default_variant_dates: >-
    The study gives no variant dates for this place, so the default dates are used. Set “variant_dates” if you have
    local ones.
  doses_run_out: >-
    An earlier start would bring forward doses given up to {days:int} days after the data ends, on {last:date}. Those
    doses are unknown and left out, which understates its benefit.
  every_start_diverged: >-
    Not fitted, because the search diverged from every starting point. Check the model’s “bounds” and “fixed” values.
  few_deaths_since_doses: >-
    Only {deaths:int} deaths were reported after vaccination began, so the data says little about what it changed.
  fitted_without_doses: Fitted without vaccination, for lack of usable doses.
  immunity_from_opening: The {deaths:int} deaths before the series opens set the immunity at its start.
  model_without_doses: The model has no vaccination.
  model_without_infections: The model has no infections.
  model_without_prevalence: Not fitted, because the model does not predict prevalence, which is all that the data has.
  model_without_transmission: The model has no transmission rate.
  near_exhaustion: >-
    In the fit, only {share:pct} of people are left without immunity from infection, near or below the assumed minimum
    of {floor:pct}. The estimate depends on that assumption.
  no_deaths: The data has no deaths.
  no_mode: Not fitted, because the search for the posterior’s mode failed. Check the population and the counts.
  nothing_to_fit: Not fitted, because the period has no cases, deaths or prevalence to follow.
  oldest_first: >-
    The ages of the vaccinated are unknown. Doses go to the oldest first, until {uptake:pct} of each band has had one.
    Real campaigns were less strict, so this tends to overstate the direct effect (see the key age_priority).
  partly_oldest_first: >-
    The ages of the vaccinated are unknown. Of the doses, {share:whole_pct} go to the oldest first, and the rest to all
    ages alike.
  origins_skipped: No forecast could be made from {skipped:int} of the {origins:int} past dates.
  overload_scaled: >-
    The threshold of hospital overload is the paper’s value for Brazil, scaled by population to {threshold:int} people
    infected. Set “overload_share” if you have a local value.
  scenario_diverged: The model gives no finite result for this scenario.
  starts_mid_epidemic: >-
    The series opens in mid-epidemic, on {date:date}. Immunity from earlier infections is unknown and taken as none,
    which tends to overstate the deaths averted.
  total_missed: >-
    The fit has {fitted:num} deaths, against {observed:int} in the data. Erratic weekly reports bias it, and the
    estimates may be biased by a similar proportion.
  too_few_days: "Not fitted: {days:int} days were reported, and it needs {needed:int}."
  too_few_deaths: "Not fitted: the data has {deaths:int} deaths, and it needs {needed:int}."
  too_few_weeks: "Not fitted: deaths are reported for {weeks:int} weeks of the epidemic, and it needs {needed:int}."
  contact_matrix_missing: >-
    The study asks for mixing by a contact matrix, but there is none for this place. Age groups mix proportionately
    instead.
  survey_outside_period: The serosurvey “{survey}” is left out, because it falls outside the period.
  survey_after_vaccination: >-
    The serosurvey “{survey}” is left out, because its test also detects antibodies from vaccines, and {share:pct} of
    people had been vaccinated by then.

models:
  age_vaccine:
    label: Age and vaccine model
    summary: SEIR with waning immunity, by age and vaccine state, with a transmission rate that follows the data.
  delayed_sirs:
    label: Delayed SIRS
    symbols: >-
      Transmission is $\alpha(t) = k_1 e^{-k_4 t} + k_2 (1 - \cos k_3 t) + k_5$. Fatality is
      $\mu(t) = o \, p_1 (1 - \cos k_3 t) + p_2$, where $o$ is 1 or, if larger, the square of $I$ over the threshold
      of overload. $r_{t-180}$ are those who recovered 180 days before and are not yet in $V$, the protected. $\delta$
      is the vaccine’s efficacy, and $\omega(t)$ the share of the population whose protection starts on the day.
    summary: >-
      Moreira and Petry’s model. Transmission decays and then cycles, fatality rises when hospitals are overloaded,
      the recovered are susceptible again after 180 days, and a completed course protects after 20.
  si:
    label: SI
    symbols: $\beta$ is the transmission rate and $N$ the population.
    summary: The infected never recover. Cases and deaths are shares of new infections.
  sis:
    label: SIS
    symbols: $\beta$ is the transmission rate, $\gamma$ the rate of recovery and $N$ the population.
    summary: The infected recover without immunity. Cases are a share of new infections, and deaths of removals.
  sir:
    label: SIR
    symbols: $\beta$ is the transmission rate, $\gamma$ the rate of removal and $N$ the population.
    summary: Transmission is constant and immunity lasts. Cases are a share of new infections, and deaths of removals.
  sir_decay:
    label: SIR with decay
    symbols: >-
      Transmission starts $b$ above its lasting level $a$, and that excess decays at the rate $c$. $\gamma$ is the
      rate of removal.
    summary: SIR whose transmission rate falls exponentially to a lasting level.
  sirs:
    label: SIRS
    symbols: $\beta$ is the transmission rate, $\gamma$ the rate of removal and $\omega$ that of losing immunity.
    summary: SIR in which immunity is lost at a constant rate.
  seir:
    label: SEIR
    symbols: $\beta$ is the transmission rate, $\sigma$ the rate of becoming infectious and $\gamma$ that of removal.
    summary: SIR with a latent period before the infected can infect.

parameters:
  case_delay_days: Mean time from infection to reported case (days)
  case_noise: Relative noise in weekly cases
  cycle_frequency: Frequency of the cycle (radians per day)
  death_delay_days: Mean time from infection to reported death (days)
  death_noise: Relative noise in weekly deaths
  decay_rate: Decay of early transmission (per day)
  early_transmission: Extra transmission at the start (per day)
  efficacy_death: Vaccine protection against death, relative to the assumed
  efficacy_infection: Vaccine protection against infection, relative to the assumed
  fatality: Share of infections that are fatal
  fatality_gradient: Further factor on the IFR for each decade of age
  fatality_scale: Infection fatality ratio (IFR), relative to the assumed
  fatality_swing: Amplitude of fatality over the cycle
  growth_volatility: Typical change in the daily growth rate over two weeks
  immune_escape: "{variant}: share of the immune that it can infect again"
  immunity_days: Mean duration of immunity after an infection (days)
  initial_infected: People infected on the first day
  initial_share: Share infected on the first day
  older_contact: Contacts at 60 and over, relative to younger people
  onset_rate: Rate of becoming infectious (per day)
  overload_share: Share infected at which hospitals are overloaded
  reinfection_fatality: Fatality of a reinfection, relative to a first one
  removal_rate: Rate of recovery or death (per day)
  reporting: Share of infections reported (at the start, if it drifts)
  reporting_drift: Typical change in the share reported over four weeks (log scale)
  severity: "{variant}: fatality relative to the original virus"
  transmission_rate: Transmission rate (per day)
  transmission_swing: Amplitude of transmission over the cycle (per day)
  vaccine_efficacy: Vaccine efficacy
  waning_death_days: Time for protection against death to halve (days)
  waning_infection_days: Time for protection against infection to halve (days)
  waning_rate: Rate of losing immunity (per day)
  efficacy_death_first_dose: Further factor on protection against death after only one dose
  efficacy_death_gradient: Further factor on protection against death for each decade of age over 55
  fatality_offset: "Age group from {part}: further factor on the IFR"
  age_tilt: "{variant}: factor on severity for each decade of age"
  initial_immunity: Share immune at the start
  death_level: True deaths, relative to the excess or adjusted deaths
  admission_noise: Relative noise in weekly admissions
  admission_delay_days: Mean time from infection to onset or admission (days)
  admissions_a_death: Admissions per death, at the start
  admissions_a_death_drift: Typical change in admissions per death over four weeks (log scale)
  survey_bias: "Serosurvey {part}: its bias, as an odds ratio"

methods:
  age_vaccine:
    - >-
      The main model is a compartmental model with eight age groups $a$ and four vaccination statuses $v$:
      unvaccinated, first dose, full course and booster. Within each, people have never been infected ($S$), are
      exposed ($E$), infectious ($I$) or immune ($R$), or have lost that immunity ($W$). An infection that will be
      fatal passes to $D$, and its death is reported after a gamma-distributed delay. The model advances in steps of
      one day. Doses are given regardless of infection status, and protect after 14 days. They follow the ages and
      products in the data where these are known, and otherwise go wholly or partly to the oldest first, as each
      region’s notes say; a faster or earlier campaign reaches people in the same order.
    - >-
      In the equations, $h$ is the daily probability of infection, $\beta(t)$ the transmission rate, $c_a$ the
      relative contact rate of an age group, $f$ the share of first infections that are fatal and $r$ the relative
      fatality of a reinfection. $\gamma$ is two divided by the generation time, $\omega$ the rate at which immunity
      wanes, and $\nu$ the share of a vaccination status that receives its next dose. $\mathrm{IFR}_a$ is an age
      group’s infection fatality ratio without vaccines. With $\mathrm{VE}$ for vaccine efficacy, $P$ and $Q$ are
      $-\ln(1 - \mathrm{VE})$ against infection and against death, for the vaccines given and the variants
      circulating. Each is multiplied by an estimated factor $k$, and wanes with the mean time $\tau$ since the last
      dose, halving in $T$ days. Protection against death is estimated separately from protection against infection,
      and may differ by dose and age. A new variant replaces the previous one along a logistic curve. It has its own
      severity $s$, which may vary with age, and its own generation time, and it makes a share of immune people
      susceptible again.
    - >-
      The logarithm of daily fatal infections is a spline with a knot every two weeks, and all infections follow from it
      and from the fatality of those being infected. Their growth rate follows an autoregressive process, whose variance
      is larger in the first weeks and around the arrival of a variant. The transmission rate is the one that produces
      those infections, given the immunity on that day.
    - >-
      The likelihood has one part for each kind of data that a region has. Weekly deaths, cases and hospital
      admissions are negative binomial, and the total of deaths is fitted as well, since late reports leave it
      unchanged. The share of infections reported as cases, and the number of admissions per death, each follow a random
      walk. For deaths by age, only each month’s shares are fitted, with a logistic-normal distribution. Each age
      group’s risk may also drift, as a random walk, for reasons that the model omits; that of people under 20 may drift
      much further. A serosurvey listed in the study is fitted with a bias of its own.
    - >-
      Each scenario is simulated for up to 400 posterior draws, stratified by their deaths averted, and compared with
      the fitted epidemic of the same draw. The direct effect is computed with everyone’s exposure to the virus held
      as it was. Life-years gained are the deaths averted in each age group times its remaining life expectancy. The
      sensitivity analysis either fixes a parameter at an end of its prior’s 95% range or changes the model’s
      structure, and then finds the posterior mode again. A behavioural response reduces transmission by the stated
      share for each doubling of infections above those that people really faced on that day.
  inference:
    - >-
      The posterior is sampled by the No-U-Turn Sampler (Hoffman and Gelman 2014) in NumPyro (Phan et al. 2019), with
      at least four chains. They start near the posterior mode, and the parameters are rescaled by the curvature
      there. A fit has converged if the rank-normalised R-hat of every parameter is at most 1.01 and its bulk
      effective sample size at least 400 (Vehtari et al. 2021), with divergences in under 0.5% of draws. Otherwise the
      chains are extended, and then run again with a smaller step size. A fit that still fails is marked wherever its
      numbers appear.
  point_fits:
    - >-
      Each of these models is fitted by maximising the mean of four R², those of daily and cumulative cases and
      deaths, which is Moreira and Petry’s criterion. Daily values are trailing 14-day means, of the data and of the
      model alike, and days without a report are left out. The search is bounded least squares from many random
      starts, with exact derivatives; the delayed SIRS also starts from a staged grid search. The equations are solved
      by the fourth-order Runge–Kutta method. These fits have no intervals.
  backtest:
    - >-
      At evenly spaced dates, usually every second week, the data is truncated and cleaned again. Each model is fitted
      to it and forecasts the deaths in each of the next four weeks, without knowing any later doses. The main model
      uses the Laplace approximation at its posterior mode. The others use their fitted curve, with the spread of its
      errors over the last 26 weeks. The baseline repeats the last week, with the spread of all past changes. The
      score is the weighted interval score over 23 quantiles (Bracher et al. 2021), summed over the dates and divided
      by the baseline’s.
    - >-
      These scores are somewhat optimistic. Each model’s structure, its priors and the dates of the variants were
      chosen with hindsight, and the data is today’s revised version rather than the one available at the time.
  recovery:
    - >-
      A stochastic simulator that shares no code with the model generates epidemics of 59 weeks in 1 to 40 million
      people, with a variant and a vaccination campaign. It differs from the model in how ages mix, how protection
      wanes and how contacts change. It reports cases, deaths by age, admissions and doses, with weekday effects, a
      backlog and a correction. Each epidemic is cleaned and fitted like a real one. Its true effect is the difference
      from a simulation without vaccines and with the same contacts.
    - >-
      Half of the epidemics take their true values from the priors. The others have true values outside the priors,
      infect under 20% of people, or have vaccines that do nothing. The fit is told the variant’s date, so the test
      shows how the method performs when that is known. It cannot show that the priors hold in a real place.
  data:
    sources: >-
      The study used the inputs below. Public files were downloaded from their publishers or from a mirror, and are
      kept unchanged. The references cite them, and the table of input files gives each one’s date, checksum and
      licence.
    inclusion: >-
      All reports within the study period are used, for all ages and both sexes. A day without a usable report counts
      as missing, not as zero. The notes in each region’s data section say what was left out or borrowed from
      elsewhere.
    repairs: "Cleaning applied these rules, and recorded every change:"
    titles:
      wcota: "Wesley Cota: cases, deaths and doses in Brazil, by state"
      jhu: "Johns Hopkins University: cases, deaths and populations, by country"
      owid: "Our World in Data: its COVID-19 series, by country"
      observatorio: "Observatório COVID-19 BR: Brazil’s population by age, and its doses by age and product"
      sivep: "SIVEP-Gripe, from the Observatório COVID-19 BR: admissions and deaths by decade of age"
      bastos: "SIVEP-Gripe, from Bastos et al.: weekly admissions and deaths of adults aged 20 to 59, and 60 and over"
      cadde: "CADDE: Gamma’s share of sequences in Brazil, by state"
      covariants: "CoVariants: sequences by variant, country and fortnight"
      who: "World Health Organization: excess deaths, by country and month"
      wpp: "United Nations, World Population Prospects: populations and death rates by age"
      prem: "Prem et al.: contact matrices, by country"
      naturalearth: "Natural Earth: outlines of countries"
      infodengue: "InfoDengue: weekly dengue cases in Mossoró"
  quick:
    - >-
      Numbers marked with an asterisk come from the quick method. It finds the posterior mode and draws from a normal
      (Laplace) approximation around it, without running a sampler. The number of people infected, whose posterior is
      skewed, gets a nested Laplace approximation of its own (Tierney and Kadane 1986). A fit is marked as unreliable if
      too many of its draws are implausible under the exact posterior. Even if it passes, its intervals may be
      inaccurate, particularly where few people were infected.
  uncertainty:
    - >-
      The credible intervals include the uncertainty in every estimated parameter, among them the infection fatality
      ratio, vaccine protection and its waning, the duration of immunity, the severity of variants and the course of
      transmission. They also allow for noise in the reports.
    - >-
      They do not include uncertainty in the structure of the model, in the fixed inputs, in the doses given, in
      population sizes or in life tables. Nor do they cover deaths that were never reported, unless the study adjusts
      for them, or changes in behaviour that a worse epidemic would have caused.
  checks:
    - >-
      Each check compares a value computed from the fit with a limit that is set in the code and applies to every
      study. Posterior predictive checks ask whether the model reproduces each kind of data to which it was fitted.
      The other checks refit the model with some data withheld, or compare it with an independent method. A control is
      a check that is expected to fail; if it passed, the check that it mirrors would prove nothing.

limitations:
  - >-
    The total effect includes an indirect effect that counts of cases and deaths cannot measure. It depends on the
    assumed protection against infection, on how many people had already been infected, and on the structure of the
    model. Other reasonable structures give both higher and lower totals.
  - >-
    Deaths by age measure the direct effect only insofar as vaccination explains the shift in the ages of those who
    died. Without deaths by age, the direct effect rests on published vaccine efficacy, and its interval mostly
    reflects the priors.
  - >-
    The priors assume that vaccines protect, as trials have shown, so the model estimates the size of their effect and
    cannot test whether there is one. On simulated epidemics in which vaccines do nothing, it still finds an effect.
  - Behaviour is held as it was. A worse epidemic would have made people more careful, and a milder one less so.
  - >-
    Deaths are those reported, unless the study uses excess deaths or adjusts for under-reporting. Where deaths went
    unreported, infections and immunity are understated too. Cases depend on testing, hospital registers miss deaths
    outside hospital, and serosurveys are biased by their tests and their samples.
  - >-
    Each region is treated as one population, with one arrival date for each variant. By default the main model leaves
    out hospital overload, which would raise the deaths in a much larger epidemic.
  - >-
    An earlier or faster campaign is assumed to have been possible. The scenarios say what it would have changed, not
    whether the doses could have been obtained.
  - >-
    Only deaths within the period are counted. Life-years gained assume average life expectancy at each age, which
    overstates them for frail people.

comparisons:
  watson2022:
    label: Watson et al. 2022
    explanation: >-
      the same question, with behaviour also held as it was, from a model fitted in 185 countries and territories. The
      total effect grows with the share of people still susceptible when vaccination began, and with how well the
      vaccines stop infection. Our model has CoronaVac’s lower efficacy in the ages that received it, and lets
      fatality, efficacy and immunity vary, which makes its interval much wider.
  santos2022:
    label: Santos et al. 2023
    explanation: >-
      death rates of the vaccinated and the unvaccinated, from national registers, up to the first weeks of Omicron.
      It can be compared only if the study’s period reaches that date. Any other difference between the two groups
      counts there as an effect of the vaccine.
  ferreira2022:
    label: Ferreira et al. 2023
    explanation: >-
      a regression of deaths at 60 and over on deaths among younger adults, published as “more than 58 thousand”. It
      assumes that the younger adults were unaffected by vaccination, while our model allows for their doses.
  marra2021:
    label: Marra and Quartin 2021
    explanation: >-
      a reanalysis of the same survey that allows for the delay to death and for fading antibodies. Our prior is
      centred at about half its value, on surveys with laboratory assays, which find more past infections than the
      rapid test does. If its value is right, fewer people had been infected, and the total effect is well above our
      estimate.
  hallal2020:
    label: Hallal et al. 2020
    explanation: >-
      antibodies found by a rapid test in sentinel cities, compared with our infections up to two weeks earlier. This
      is not an independent test, because the same survey informs our prior for the infection fatality ratio. A higher
      figure in our model means that the test missed infections or that our fatality ratio is too low.
