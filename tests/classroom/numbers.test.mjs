/** The figures that the lessons print, against closed forms and a plain Runge–Kutta loop. Lince plays no part. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { LESSONS, wordsOf } from "./library.mjs";

const { E, PI, exp, hypot, log, max, min, sqrt } = Math;

function iterate(rule, start, steps) {
  const states = [start];
  while (states.length <= steps) states.push(rule(states.at(-1), states.length - 1));
  return states;
}

function integrate(slope, start, end, h = 0.02) {
  const moved = (y, k, share) => y.map((value, i) => value + share * h * k[i]);
  const step = (y) => {
    const a = slope(y);
    const b = slope(moved(y, a, 0.5));
    const c = slope(moved(y, b, 0.5));
    const d = slope(moved(y, c, 1));
    return y.map((value, i) => value + (h * (a[i] + 2 * b[i] + 2 * c[i] + d[i])) / 6);
  };
  return iterate(step, start, Math.round(end / h));
}

function root(f, low, high) {
  for (let round = 0; round < 40; round++) {
    const middle = (low + high) / 2;
    [low, high] = f(middle) > 0 === f(high) > 0 ? [low, middle] : [middle, high];
  }
  return low;
}

const column = (states, index) => states.map((state) => state[index]);
const peaks = (values) => [...values.keys()].filter((i) => values[i] > values[i - 1] && values[i] > values[i + 1]);

const sirSlope =
  (beta, gamma) =>
  ([S, I]) => [-beta * S * I, beta * S * I - gamma * I];
const sirPeak = (beta, gamma, S, I) => I + S - (gamma / beta) * (1 + log((beta * S) / gamma));
const sirLeft = (beta, gamma, S, I) => root((s) => I + S - s + (gamma / beta) * log(s / S), 1e-9, min(S, gamma / beta));
const euler = (h) =>
  iterate((y) => sirSlope(0.0004, 0.04)(y).map((k, i) => y[i] + h * k), [997, 3], Math.floor(100 / h));
const hunt =
  (a, b, c, d) =>
  ([N, P]) => [N + a * N - b * P * N, P + c * P * N - d * P];
const lag = (states) => peaks(column(states, 1))[0] - peaks(column(states, 0))[0];
const lynxes = iterate(hunt(0.1, 0.01, 0.002, 0.08), [50, 8], 100);
const customers = (gamma) =>
  iterate(
    ([S, I]) => [S + 20 - 0.02 * S - 0.0005 * S * I, I + 0.0005 * S * I - (0.02 + gamma) * I],
    [990, 10],
    60,
  )[60][1];
const bay = (gamma) => (3 - 4 * gamma) / (1 - gamma);
const river = (gamma) => (2 + log(1 - gamma)) / (1 - gamma);
const twoCycle = (sign) => (4.2 + sign * sqrt(4.2 * 0.2)) / 6.4;
const rabbitPeaks = peaks(
  column(
    integrate(([P, Q]) => [P - 0.1 * P * Q, -1.5 * Q + 0.075 * P * Q], [10, 5], 10, 0.001),
    0,
  ),
);
const seasons = iterate(
  ([S, I], n) => {
    const cases = 0.05575 * (n % 2 ? 1.2 : 0.8) * S * I;
    return [S + 4 - 0.2 * S - cases, 0.5 * I + cases];
  },
  [9, 4],
  201,
);

const CENSUS = [
  3.93, 5.31, 7.24, 9.64, 12.9, 17.1, 23.2, 31.4, 39.8, 50.2, 62.9, 76, 92, 105.7, 122.8, 131.7, 151.3, 179.3, 203.2,
];
const squares = (curve) => CENSUS.reduce((sum, count, decade) => sum + (curve(10 * decade) - count) ** 2, 0);
/** Least-squares fits by SciPy. */
const [VERHULST, GOMPERTZ] = [
  { a: 0.0246282, K: 315.545, P: 6.13521 },
  { r: 0.00738155, K: 860.88, P: 3.424459 },
];

/** Each is a number as printed and its true value, which must round to it. A third entry says how loosely it is meant. */
const PRINTED = {
  "rice/legend": [["230", (2 ** 63 / 40_000) * 1e-12, 1]],
  "rice/rule": [["255", 2 ** 8 - 1]],
  "rice/interest": [
    ["181.14", 100 * 1.02 ** 30],
    ["160", 100 + 30 * 2],
  ],
  "rice/head-start": [["36.23", 20 * 1.02 ** 30]],
  "rice/double": [["7.2", 100 * (2 ** 0.1 - 1)]],
  "equilibrium/brake": [
    ["4", 2 ** 12 / 1000],
    ["10", (2 - 1) / 0.1],
  ],
  "equilibrium/design": [["30", (4 - 1) / 0.1]],
  "equilibrium/seasons": [
    ["61", 100 * exp(-0.5)],
    ["0.85", exp(0.5) - 0.8],
  ],
  "fishing/when": [
    ["2570", 1000 * bay(0.3), 5],
    ["1800", 700 * bay(0.3)],
  ],
  "fishing/count": [["770", 300 * bay(0.3), 5]],
  "fishing/greed": [["75", 100 * root(bay, 0, 0.9)]],
  "fishing/yield": [["1000", 1000 * max(...Array.from({ length: 75 }, (_, i) => (i / 100) * bay(i / 100)))]],
  "fishing/hydra": [
    ["2480", 1000 * river(0.4), 5],
    ["2000", 1000 * river(0)],
  ],
  "fishing/hydra-peak": [
    ["63", 100 * (1 - 1 / E)],
    ["2718", 1000 * river(0.63)],
    ["87", Math.ceil(100 * root(river, 0.7, 0.95))],
  ],
  "epidemic/day": [
    ["160", 0.0008 * 1000 * 200],
    ["280", 200 + 160 - 0.4 * 200],
  ],
  "epidemic/total": [["2000", 600 / 0.3]],
  "epidemic/stay": [["1125", (0.3 * (4 - 1)) / 0.0008]],
  "epidemic/r0": [
    ["4", (0.0008 * 2000) / 0.4],
    ["0.0002", 0.4 / 2000],
  ],
  "epidemic/two-ways": [["0.5", 0.0004 * 2000 - 0.3]],
  "outbreak/nothing": [
    ["404", sirPeak(0.0004, 0.1, 997, 3)],
    ["98", 100 - sirLeft(0.0004, 0.1, 997, 3) / 10],
    ["23", 0.02 * peaks(column(integrate(sirSlope(0.0004, 0.1), [997, 3], 40), 1))[0]],
  ],
  "outbreak/vaccinate": [["30", Math.ceil(100 * root((v) => sirPeak(0.0004, 0.1, 997 * (1 - v), 3) - 200, 0, 0.7))]],
  "outbreak/herd": [["10", 199.4 - sirLeft(0.0004, 0.1, 199.4, 3)]],
  "outbreak/quarantine": [
    ["0.19", root((q) => sirLeft(0.0004, 0.1 + q, 997, 3) - 500, 0, 0.29)],
    ["0.3", 0.0004 * 997 - 0.1],
  ],
  "elsewhere/lynx": [
    ["9", peaks(column(lynxes, 0))[0]],
    ["15", lag(lynxes)],
  ],
  "elsewhere/balance": [
    ["40", 0.08 / 0.002],
    ["10", 0.1 / 0.01],
  ],
  "elsewhere/wages": [["13", lag(iterate(hunt(0.09, 0.12, 0.2, 0.17), [0.88, 0.72], 50))]],
  "elsewhere/customers": [["2", 100 * root((gamma) => customers(gamma) - 500, 0, 0.05)]],
  // Without the disease there are 6 prey and 2 predators.
  "elsewhere/sick-prey": [["0.35", (0.15 * 6 - 0.2) / 2]],
  "chaos/two": [
    ["0.80", twoCycle(1)],
    ["0.51", twoCycle(-1)],
  ],
  "chaos/four": [
    ["3.449", 1 + sqrt(6)],
    ["3.544", 3.54409],
    ["3.57", 3.56995],
  ],
  "chaos/butterfly": [
    [
      "15",
      iterate((x) => x.map((v) => 3.9 * v * (1 - v)), [0.2, 0.2001], 40).findIndex(([a, b]) => Math.abs(a - b) > 0.05),
    ],
  ],
  "chaos/window": [["3.83", 1 + sqrt(8)]],
  "growth/doubling": [["23.1", log(2) / 0.03]],
  "growth/extrapolate": [
    ["870", 3.93 * exp(0.03 * 180)],
    ["203", CENSUS.at(-1)],
  ],
  "growth/capacity": [
    ["0.0246", VERHULST.a],
    ["315.5", VERHULST.K],
  ],
  "growth/compare": [
    ["147", squares((t) => GOMPERTZ.K * (GOMPERTZ.P / GOMPERTZ.K) ** exp(-GOMPERTZ.r * t))],
    ["277", squares((t) => VERHULST.K / (1 + (VERHULST.K / VERHULST.P - 1) * exp(-VERHULST.a * t)))],
    ["1087", squares((t) => 11.723187 * exp(0.01608898 * t))],
    ["861", GOMPERTZ.K],
  ],
  "species/coexist": [["0.5", (1 - 0.75) / (1 - 0.5)]],
  "species/mutualism": [["2", 1 / 0.5]],
  "species/cycles": [
    ["5.48", (rabbitPeaks[1] - rabbitPeaks[0]) / 1000],
    ["5.13", (2 * PI) / sqrt(1.5)],
  ],
  "species/volterra": [
    ["20", 1.5 / 0.075],
    ["10", 1 / 0.1],
  ],
  "sir/contacts": [
    ["0.03125", 10 / (40 * 8)],
    ["0.2", 3 / 15],
  ],
  "sir/threshold": [
    ["6.4", 0.2 / 0.03125],
    ["8", 51 / 6.4],
    ["87", 100 * (1 - 6.4 / 51)],
  ],
  "sir/portrait": [["31.4", sirPeak(0.03125, 0.2, 50, 1)]],
  "sir/final-size": [["797", 1000 - sirLeft(0.0002, 0.1, 999, 1)]],
  "sir/flatten": [
    ["0.0086", root((beta) => sirPeak(beta, 0.2, 50, 1) - 10, 0.005, 0.03)],
    ["72", 100 * (1 - 0.0086 / 0.03125)],
  ],
  "discretisation/euler": [["142", -min(...column(euler(6), 0))]],
  "discretisation/largest": [
    ["3.3", root((h) => min(...column(euler(h), 0)), 3, 3.5)],
    ["2.5", 1 / (0.0004 * 1000)],
  ],
  "discretisation/local": [
    ["2.56", 3 / (0.9 * 1.3)],
    ["0.526", 1 / 1.9],
    ["0.531", 0.53089],
    ["0.143", 0.143114],
    ["0.55", hypot(0.53089, 0.143114)],
  ],
  "discretisation/global": [
    ["1.59", 3 / (0.9 * 2.1)],
    ["0.7", 2.1 / 3],
  ],
  "discretisation/periodic": [
    ["4.63", seasons[200][1]],
    ["4.14", seasons[201][1]],
    ["0.68", hypot(0.536847, 0.41797)],
  ],
  "discretisation/flip": [
    ["5", 1 + 2 / 0.5],
    ["0.125", 5 / 40],
    ["40", 10 / 0.5 ** 2],
  ],
};

const numbersIn = (text) =>
  text
    .replace(/(\d) (?=\d{3}\b)/g, "$1")
    .replace(/(\d),(\d)/g, "$1.$2")
    .match(/\d+(\.\d+)?/g) ?? [];

test("each number that a lesson works out is right", () => {
  const faults = Object.entries(PRINTED).flatMap(([place, numbers]) => {
    const [lesson, step] = place.split("/");
    const said = numbersIn(wordsOf(LESSONS[lesson][step], "en"));
    const isRight = ([printed, value, slack = 0.5 * 10 ** -(printed.split(".")[1]?.length ?? 0)]) =>
      said.includes(printed) && Math.abs(value - Number(printed)) <= slack;
    return numbers.filter((number) => !isRight(number)).map(([printed, value]) => `${place}: ${printed} for ${value}`);
  });
  assert.deepEqual(faults, []);
});

test("the Portuguese has the numbers of the English, with decimal commas", () => {
  for (const [lesson, steps] of Object.entries(LESSONS)) {
    for (const [id, step] of Object.entries(steps)) {
      const [english, portuguese] = ["en", "pt"].map((language) =>
        [...new Set(numbersIn(wordsOf(step, language)))].sort(),
      );
      assert.deepEqual(portuguese, english, `${lesson}/${id}`);
      assert.doesNotMatch(wordsOf(step, "pt"), /\d\.\d/, `${lesson}/${id}`);
    }
  }
});
