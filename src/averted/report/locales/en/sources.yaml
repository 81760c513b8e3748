notes:
  contacts_borrowed: "There is no contact matrix for this country, so the mean of its neighbours’ is used ({place})."
  contacts_missing: "There is no contact matrix, because “prem” could not be had or lacks this place. Forms of the model that mix ages by a matrix cannot use one here."
  courses_start_assumed: "The first report of completed courses, on {date:date}, already covers much of the population. They are spread evenly over the days since {start:date}."
  coverage_by_age_ends_early: "Coverage by age is known only up to {date:date}."
  coverage_by_age_missing: "Our World in Data’s coverage by age could not be had. Where it lists this country, it would replace the assumed order in which ages were vaccinated."
  doses_start_assumed: "The first report of doses, on {date:date}, already covers much of the population. The campaign is assumed to have begun after {start:date}, at about the pace of the month that followed the report."
  excess_below_reported: "Reported deaths are used although excess deaths were asked for. Up to {date:date}, WHO’s excess of {excess:int} is no more than the {reported:int} deaths reported, so it shows none that went uncounted."
  excess_later: "WHO’s estimates end on {date:date}. Later reported deaths are multiplied by {factor:num}, to match Our World in Data’s excess deaths since then without falling below the reported ones."
  excess_later_assumed: "WHO’s estimates end on {date:date}, and no others follow. Later reported deaths are multiplied by {factor:num}, the ratio of excess to reported deaths until then."
  excess_later_unknown: "WHO’s estimates end on {date:date}. Too few deaths were reported to carry them further, so later deaths count as unknown."
  excess_monthly: "The deaths are WHO’s excess deaths by month, spread smoothly over the days: {excess:int} up to {date:date} (standard deviation {sd:int}), against {reported:int} reported. No month has fewer deaths than were reported in it."
  excess_timing_missing: "WHO’s excess deaths by month could not be had, so their timing and uncertainty are left out. Only Our World in Data’s total can be used, which most countries that report few deaths lack."
  life_table_borrowed: "The United Nations publish no life table for this place, so that of another is used ({place})."
  life_table_missing: "Life-years gained are left out, because the life tables of “wpp” could not be had or lack this place."
  manufacturers_missing: "Our World in Data’s doses by manufacturer could not be had. Where it lists this country, they would replace the assumed shares of each type of vaccine, which can be far from the real ones."
  people_derived: "Between {first:date} and {last:date} the source at times has a total of doses but no count of the people given a first dose or a full course. Those counts are derived from the total, and agree with each one that was reported."
  products_unknown: "Vaccines of an unknown type ({products}) make up {share:pct} of the doses. They are taken to work like the mix of the others."
  register_admissions: "Admissions are those of adults aged 20 and over in the hospital register (the copy in data/raw/{source}), dated by the onset of symptoms."
  register_bands_widen: "Deaths are known by decade of age up to {date:date}, where that copy of the hospital register stops being complete. After that they are known for ages 20 to 59, and 60 and over."
  register_ends_early: "Deaths by age are known only up to {date:date}. Later months do not help to measure the direct effect."
  register_missing: "Deaths by age were left out, because neither copy of the hospital register (“sivep” or “bastos”) could be had for this place. The direct effect is then assumed rather than measured. “averted update” asks for the files again."
  register_two_bands: "Deaths by decade of age were left out, because “sivep” could not be had. They are known only for ages 20 to 59, and 60 and over, which measures the direct effect less well. “averted update” asks for the file again."
  variants_borrowed: "There are too few local sequences to date the rise of {variants}. Those dates lean on the neighbouring countries’ ({place})."
  variants_missing: "Variants could not be dated from sequences, because “covariants” could not be had or has too few of this place. The dates are assumed, and a wrong one misplaces the changes in severity and in vaccine efficacy."
  variants_national: "The state takes Brazil’s dates for {variants}, for lack of sequences of its own."
licences:
  No licence stated: No licence stated
  AGPL, with GISAID's terms of use: AGPL; GISAID’s terms of use
  Public domain: Public domain
  © WHO 2022; use needs no permission: © WHO 2022; use needs no permission
sources:
  unlicensed: "The files in these folders of data/raw come with no licence, so ask their authors before passing them on: {sources}."
