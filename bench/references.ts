// Published records, and other solvers' scores, to measure against.

/** Strain in 60 s of Müller's ITC 2007 winner, with one pooled room and no period or room rules. */
export const NOTTINGHAM = { muller: 5847 };

/**
 * Carter, Laporte and Lee (1996), version I. Best known costs are transcribed at second hand from the 2022
 * survey by Ceschia, Di Gaspero and Schaerf; for sta83 and ute92 they are of the best solution files that
 * could be checked. `fewest` is the fewest periods that a trial colourer found in 2 s.
 */
export const TORONTO = {
  car91: { periods: 35, best: 4.238, fewest: 27 },
  car92: { periods: 32, best: 3.642, fewest: 27 },
  ear83: { periods: 24, best: 32.42, fewest: 22 },
  hec92: { periods: 18, best: 10.034, fewest: 17 },
  kfu93: { periods: 20, best: 12.799, fewest: 19 },
  pur93: { periods: 42, best: 3.88, fewest: 31 },
  sta83: { periods: 13, best: 157.033, fewest: 13 },
  ute92: { periods: 10, best: 24.769, fewest: 10 },
  yor83: { periods: 21, best: 34.405, fewest: 18 },
};

/**
 * The ITC 2007 examination track (McCollum, McMullan, Burke, Parkes and Qu). Best known costs are transcribed
 * at second hand from OptHub; set 8's is a published average. The peers ran with one seed on one thread of an
 * AMD EPYC: Müller for 60 s, and Van Bulck, Goossens and Schaerf for 53 to 70 s from stored solutions.
 */
export const ITC_2007 = {
  set1: { best: 3085, muller: 4565, vanBulck: 4350 },
  set2: { best: 380, muller: 435, vanBulck: 395 },
  set3: { best: 7041, muller: 10106, vanBulck: 9817 },
  set4: { best: 10448, muller: 18745, vanBulck: 12391 },
  set5: { best: 2327, muller: 3101, vanBulck: 3154 },
  set6: { best: 25120, muller: 26585, vanBulck: 26100 },
  set7: { best: 3225, muller: 4647, vanBulck: 4250 },
  set8: { best: 6944, muller: 7836, vanBulck: 7492 },
};

/** The DIMACS colouring graphs. These are chromatic numbers, but for DSJC250.5, whose is the best known. */
export const DIMACS = {
  myciel6: { fewest: 7 },
  queen8_8: { fewest: 9 },
  school1: { fewest: 14 },
  le450_15c: { fewest: 15 },
  'DSJC250.5': { fewest: 28 },
};
