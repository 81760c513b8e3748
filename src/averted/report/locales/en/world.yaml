columns:
  continent: Continent
  countries: Countries
  country: Country
  counted_to: Counted to
  estimated_by: Study
  fitted_deaths: Deaths
  fitted_to: Fitted to
  full_coverage: Fully vaccinated
  places: Places
  total_on_excess: Total effect, on excess deaths
  why_none: Reason

searchable:
  label: Search
  count: "{shown} of {all} rows. Select a heading to sort."

map:
  per_100k: Deaths averted per 100,000 people
  estimated: With an estimate
  no_estimate: No estimate
  doubtful: Barely identified
  world:
    caption: >-
      Deaths averted per 100,000 people to {end:date} (total effect, medians). A country that reports few of its
      deaths looks pale here. The smallest countries are only in the tables. Borders are Natural Earth’s.
    alt: A map of the world, with each country shaded by its deaths averted per 100,000 people.
  states:
    caption: >-
      Deaths averted per 100,000 people in each of Brazil’s states, to {end:date} (total effect, medians). The tiles
      stand roughly where the states do. Their intervals are wide, and are in the table.
    alt: A grid of Brazil’s states, each shaded by its deaths averted per 100,000 people.

world:
  sections:
    continents: By continent
    left_behind: Who was left behind
    limits: Where the data says little
  continents:
    world: All
    africa: Africa
    asia: Asia
    europe: Europe
    latin_america: Latin America and the Caribbean
    northern_america: Northern America
    oceania: Oceania
  bases:
    reported: Reported deaths
    excess: Excess deaths
    mixed: Reported deaths, corrected in some countries
  "on":
    reported: reported deaths
    excess: excess deaths
    mixed: reported deaths, corrected in some countries
  findings:
    reported: >-
      On reported deaths, vaccination averted an estimated {value} deaths (95% interval {interval}) in {count:int}
      countries and territories, up to {end:date}.
    mixed: >-
      Vaccination averted an estimated {value} deaths (95% interval {interval}) in {count:int} countries and
      territories, up to {end:date}. Some were fitted to excess or adjusted deaths, and the others to reported ones.
    direct: The direct effect, from protecting the vaccinated alone, is {direct}.
    excess: On excess deaths, the total is {total} and the direct effect {direct}.
    left_behind:
      reported: >-
        Had the countries that fell short reached {coverage:pct} coverage, another {deaths} deaths would have been
        averted.
      excess: >-
        On that basis, another {deaths} deaths would have been averted had the countries that fell short reached
        {coverage:pct} coverage.
    doubtful: >-
      Of the total on reported deaths, {share:whole_pct} comes from places where the data barely identifies the
      answer, above all {regions}.
    missing: "Places without an estimate on reported deaths: {count:int}."
  sums:
    opening: >-
      Each sum adds up the medians of its countries. Its interval allows for the assumptions that they share: if
      vaccines protect better than assumed, or the virus kills more often, that holds everywhere, and those errors
      do not cancel. Errors in each country’s own data are taken to be independent. No interval covers the choice of
      model, and none on reported deaths covers the deaths that went unreported.
    excess: >-
      For the second total, {own:int} countries were fitted again, to WHO’s estimate of their excess deaths or,
      failing that, to Our World in Data’s. Another {others:int} count as they do on reported deaths, because their
      excess is no larger, is not published, or could not be fitted. Excess deaths include those that the pandemic
      caused indirectly, and for many countries they are themselves modelled.
    warned: "Fits with a warning hold {share:pct} of this total. The largest: {regions}."
  left_behind:
    opening: >-
      What if every country had fully vaccinated {coverage:pct} of its people by {end:date}? In each that fell short
      and has an estimate ({count:int} in all), the real campaign is sped up, from its own first day, by the factor
      that reaches this coverage on that date. The extra doses are taken from no other country, and deaths after that
      date are not counted. Many of these countries report few of their deaths, so the figure on reported deaths
      understates the loss.
    none: No country with an estimate fell short of {coverage:pct} fully vaccinated by {end:date}.
    all: All that fell short
    others: The other countries that fell short ({count:int})
    columns:
      reported: On reported deaths
      excess: On excess deaths
    unanswered: >-
      These fell short too, but are not counted, for lack of an estimate or of a campaign that could be sped up that
      far: {regions}.
  watson:
    theirs: Watson et al. 2022
    ours: This study
    unlike: This study covers other dates or far fewer countries, so its totals are not comparable with theirs.
    opening: >-
      Both studies fit a transmission model to each country’s deaths, and run it again without vaccines and with the
      same contact rates. Neither total is a measurement, and ours was not tuned to theirs. They differ for these
      reasons, whose separate sizes we have not measured. Their methods are taken from the authors’ repository.
    reasons:
      - >-
        The epidemic without vaccines. Its size depends on the infection fatality ratio, on how long immunity lasts
        and on who meets whom. Their model has contact matrices and follows patients through hospital care. By
        default ours mixes ages in proportion to their contacts, and its fatality does not rise when hospitals fill.
      - >-
        The width of the interval. They estimate each country’s transmission with the other parameters held fixed,
        and combine countries at random, so errors cancel. We treat efficacy, fatality and immunity as uncertain, and
        as shared by all countries. Our interval is wider for that reason, and not because we have less data.
      - >-
        The excess deaths. Theirs are The Economist’s estimates, and ours are WHO’s. The two differ most in countries
        that do not register all deaths.
      - >-
        The countries. We leave out those with too few deaths to fit, and take products, ages and variants from each
        country’s own data where it has them.
  limits:
    opening: >-
      Deaths show how large an epidemic was, and not how large it would have become. Where few people had been
      infected, a small change in the assumed efficacy decides whether the epidemic without vaccines stays small or
      runs through the population. The total effect there is mostly assumption, and the direct effect is the firmer
      number.
    doubtful: >-
      We call an estimate barely identified if the upper end of its interval is over {ratio:int} times the lower, or
      if the interval reaches zero. There are {count:int} such estimates, which hold {share:pct} of the total on
      reported deaths. The largest: {regions}.
    assumed_ages: >-
      In {count:int} of the countries with an estimate, the ages of the vaccinated are assumed, and the intervals leave
      that out. A country that reached its older people late has a smaller direct effect than is shown here, and one
      that reached them early a larger one. The manual’s page on validation measures this error, and describes a check
      in the United States that the model fails.
    missing: >-
      A place without an estimate adds nothing to the total, which does not mean that vaccines saved nobody there.
      The file tables/inputs.csv says where each country’s inputs came from, and what was assumed.
  reasons:
    not_in_source: The source of cases and deaths does not list it
    no_population: Its population is not known
    no_data: No data in the period
    no_deaths: No deaths are reported
    too_few_deaths: Too few reported deaths to fit
    too_few_weeks: Too few weeks of data to fit
    doses_unusable: Its doses could not be used
    no_doses: No doses are reported in the period
    no_first_doses: No first doses are reported
    fitted_without_doses: No doses are reported before its data ends
    step_failed: A step of the analysis failed
    no_mode: The model could not be fitted
    nothing_to_fit: No cases or deaths are reported in the period
    no_fit_with_vaccination: No model with vaccination was fitted
  countries:
    opening: >-
      The order of the countries says little, as their intervals overlap and they report very different shares of
      their deaths. Search by name, code or continent. A name leads to the country’s fit.
    doubtful: "{region} ◊"
  joint: >-
    A sum over countries is the sum of their medians, and its interval comes from a Gaussian copula. In each country,
    the normal scores of the deaths averted are regressed on those of the parameters that describe the vaccines and the
    virus. One draw of those parameters then serves every country, and the residuals are drawn independently. Each
    country keeps its own posterior. Any other dependence between countries is left out, which makes the interval too
    narrow.
  fits:
    opening: >-
      Weekly deaths in each country, from {start:date} to {end:date}. Each has its own scale, which runs from zero to
      the number under its name. The curve without vaccines is a median, and is cut off at the top.
    observed: Observed
    fitted: Fitted, with its 95% prediction interval
    without: Without vaccines
    top: "{deaths:int} a week"
    alt: Observed and fitted weekly deaths in {region}.
    notes: Notes ({count:int})
  tables:
    totals:
      caption: Deaths averted in all countries with an estimate, to {end:date}, with 95% intervals.
    continents:
      caption: Deaths averted by continent, on {basis}, with 95% intervals. Only countries with an estimate count.
    left_behind:
      caption: >-
        Further deaths averted to {end:date} had {coverage:pct} been fully vaccinated by then (total effect, with 95%
        intervals).
    left_behind_others:
      caption: Further deaths averted in the other countries that fell short.
    watson:
      caption: Deaths averted in the world, as published and as estimated here, with 95% intervals.
    no_estimate:
      caption: Places without an estimate on reported deaths, and why.
    countries:
      caption: >-
        Deaths averted in each country to {end:date}, with 95% intervals. ◊ marks an estimate that the data barely
        identifies: its interval spans more than a factor of {ratio:int}.
