# Every country, and every territory but the smallest, over the first year of vaccination.
# docs/world.md explains it. tables/inputs.csv says where each one's inputs came from, and why some have no estimate.
name: world
period: {start: 2020-01-22, end: 2021-12-08}
regions:
  [AD, AE, AF, AG, AI, AL, AM, AO, AR, AS, AT, AU, AW, AZ, BA, BB, BD, BE, BF, BG, BH, BI, BJ, BL, BM,
   BN, BO, BQ, BR, BS, BT, BW, BY, BZ, CA, CD, CF, CG, CH, CI, CK, CL, CM, CN, CO, CR, CU, CV, CW, CY,
   CZ, DE, DJ, DK, DM, DO, DZ, EC, EE, EG, EH, ER, ES, ET, FI, FJ, FK, FM, FO, FR, GA, GB, GD, GE, GF,
   GG, GH, GI, GL, GM, GN, GP, GQ, GR, GT, GU, GW, GY, HK, HN, HR, HT, HU, ID, IE, IL, IM, IN, IQ, IR,
   IS, IT, JE, JM, JO, JP, KE, KG, KH, KI, KM, KN, KP, KR, KW, KY, KZ, LA, LB, LC, LI, LK, LR, LS, LT,
   LU, LV, LY, MA, MC, MD, ME, MF, MG, MH, MK, ML, MM, MN, MO, MP, MQ, MR, MS, MT, MU, MV, MW, MX, MY,
   MZ, NA, NC, NE, NG, NI, NL, "NO", NP, NR, NU, NZ, OM, PA, PE, PF, PG, PH, PK, PL, PM, PN, PR, PS, PT,
   PW, PY, QA, RE, RO, RS, RU, RW, SA, SB, SC, SD, SE, SG, SH, SI, SK, SL, SM, SN, SO, SR, SS, ST, SV,
   SX, SY, SZ, TC, TD, TG, TH, TJ, TK, TL, TM, TN, TO, TR, TT, TV, TW, TZ, UA, UG, US, UY, UZ, VA, VC,
   VE, VG, VI, VN, VU, WF, WS, XK, YE, YT, ZA, ZM, ZW]
models:
  # Where the ages of the vaccinated are unknown, half of the doses go oldest first, as in the countries that publish them.
  - {name: age_vaccine, method: quick, age_priority: 0.5}
world: {excess: true, coverage: 0.4}   # WHO's target for 2021
# For the target `compare_methods`. Each row was chosen to differ, before its results were seen. The quick method was
# developed on the first row, and the second was kept back to test it.
compared_regions:
  [US, IN, BR, DE, ZA, PE, JP, AU, UY, EE, EG, NG,
   AR, BD, CA, ET, FR, ID, IL, KR, MT, MX, PL, TH]
scenarios:
  - {name: no_vaccine, doses: 0}
languages: [en]
details: false
print_figures: false
baselines: []
papers: []
backtest: false
