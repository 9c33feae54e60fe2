/** Models that between them use all that a script has to say. Each ends where a closed form or SciPy says. */

const { E, exp, cos, sin, sqrt, LN2 } = Math;

export const CASES = [
  { name: "sir", model: "sir", ends: { S: 0.064908241, I: 35.981946, R: 963.95315 } },
  { name: "sir-mickens", model: "sir-mickens", ends: { S: 0.43121764, I: 0.47002713, R: 0.21050063 } },
  { name: "next terms that use each other", model: "sis-mickens", ends: { S: 0.33280416, I: 1.1917613 } },
  { name: "a helper", model: "sir-frequency", ends: { S: 59.619964, I: 0.79193976, N: 1000 } },
  { name: "a parameter called lambda", model: "bernoulli", ends: { f: 15.692265 } },
  { name: "a switch in time", model: "tumour", ends: { P: 597.77056 } },
  { name: "the index in a recurrence", model: "si-periodic", ends: { S: 8.8460831, I: 4.6125292 } },
  { name: "an event every year", model: "beverton-holt-seasons", options: { end: 1 }, ends: { N: 2.6989559 } },
  {
    name: "other values and another range",
    model: "malthus",
    params: { b: 0.2, P: 3 },
    options: { start: 1790, end: 1800, title: "Um título\nimport os", lang: "pt-PT" },
    ends: { P: 3 * E },
  },
  {
    name: "a second derivative",
    model: "x'' = -w^2*x\nw = 2\nx(0) = 1\nx'(0) = 0\nt in 0..3",
    ends: { x: cos(6), "x'": -2 * sin(6) },
  },
  {
    name: "a recurrence of second order",
    model: "u[n+2] = u[n+1] + u[n]\nu[0] = 0\nu[1] = 1\nn in 0..30",
    ends: { u: 832040 },
  },
  {
    name: "a step that is not linear in the next term",
    model: "x[n+1] = x - x[n+1]^2\nx[0] = 6\nn in 0..2",
    ends: { x: 1 },
  },
  {
    name: "a pulse that a step could miss",
    model: "x' = if(3.01 < t < 3.011, 1000, 0)\nx(0) = 1\nt in 0..100",
    ends: { x: 2 },
  },
  { name: "a weekly switch", model: "x' = if(mod(t, 7) >= 5, 1, 0)\nx(0) = 1\nt in 0..28", ends: { x: 9 } },
  {
    name: "an event that swaps two values and changes a parameter",
    model: "x' = k\ny' = 0\nk = 1\nx(0) = 0\ny(0) = 10\nat 2.01: x = y; y = x; k = 3\nt in 0..4",
    ends: { x: 10 + 3 * 1.99, y: 2.01 },
  },
  {
    name: "a threshold that is reached again and again",
    model: "P' = P\nc' = 0\nP(0) = 1\nc(0) = 0\nwhen P > 2: P = P/2; c = c + 1\nt in 0..3",
    ends: { P: exp(3 - 4 * LN2), c: 4 },
  },
  {
    name: "a crossing either way, beside a timed event",
    model: "x' = cos(t)\nc' = 0\nx(0) = 0\nc(0) = 0\nwhen x = 0.5: c = c + 1\nevery 0.1: c = c + 10\nt in 0..7",
    ends: { c: 703 },
  },
  {
    name: "events in a recurrence",
    model: "u[n+1] = 2*u\nu[0] = 1\nat 2: u = u + 1\nwhen u > 30: u = 1\nn in 0..7",
    ends: { u: 4 },
  },
  { name: "a stiff model", model: "x' = -1e6*(x - cos(t))\nx(0) = 0\nt in 0..2", ends: { x: cos(2) + 1e-6 * sin(2) } },
  {
    name: "names that the script or the language has taken",
    model:
      "state' = -rates*state*def/end\nnp' = times + ação\nrates = 1\ndef = 2\nend = 4\ntimes = 3\nação = 1\nstate(0) = 2*np(0)\nnp(0) = times\nt in 0..2",
    ends: { state: 6 / E, np: 11 },
  },
  {
    name: "precedence, functions and comparisons as numbers",
    model:
      "x[n+1] = -a^2 + a^b^2/(a*b) - (a - b) + (-a)^3 + 2^(-b) + ((a < b) + (a < 9)) - (a != b) + if(a > b or b > 2 and a > 1, 7, 0)" +
      " + mod(-7, b) + min(a, b, 1) + max(a, b) + floor(a/b) + abs(-a) + log10(100) + sqrt(a) + ln(e) + a/(b/a)\na = 2\nb = 3\nx[0] = 0\nn in 0..1",
    ends: { x: -4 + 512 / 6 + 1 - 8 + 1 / 8 + 2 - 1 + 7 + 2 + 1 + 3 + 0 + 2 + 2 + sqrt(2) + 1 + 4 / 3 },
  },
];

/** The `name = value` lines that a script prints. */
export const printed = (output) =>
  Object.fromEntries([...output.matchAll(/^(\S+) = (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]));
