/** The solver and the study, beside their peers. */

import { analyze, describe, models, orbitDiagram, simulate, sweep } from "../dist/lince.js";
import { medians, quantile, SLOW_JOB } from "./measure.mjs";
import { BY_HAND, PEERS, sir } from "./peers.mjs";

const REFERENCE_TOLERANCE = 1e-14;

/** The largest difference, as a share of the size of its series. */
function error(rows, reference) {
  const inColumn = (_, column) => {
    const size = Math.max(...reference.map((row) => Math.abs(row[column])));
    return Math.max(...reference.map((row, index) => Math.abs(rows[index][column] - row[column]))) / size;
  };
  return Math.max(...reference[0].map(inColumn));
}

/** The tightest tolerance at which a peer is still no more accurate than Lince. */
function toleranceFor(errorAt, achieved) {
  let tolerance = 1e-4;
  while (tolerance > 1e-13 && errorAt(tolerance / 1.5) >= achieved) tolerance /= 1.5;
  return tolerance;
}

export function* simulation() {
  const ratios = [];
  for (const [id, problem] of Object.entries(BY_HAND)) {
    const { t, series } = simulate(id);
    const times = [...t];
    const reference = PEERS.dopri(problem, times, REFERENCE_TOLERANCE);
    const columns = Object.values(series).slice(0, problem.initial.length);
    const achieved = error(
      times.map((_, row) => columns.map((column) => column[row])),
      reference,
    );
    const peers = Object.values(PEERS).map((peer) => {
      const tolerance = toleranceFor((tolerance) => error(peer(problem, times, tolerance), reference), achieved);
      return () => peer(problem, times, tolerance);
    });
    const [lince, dopri, odex] = medians([() => simulate(id), ...peers]).map((time) => 1000 * time);
    ratios.push(Math.min(dopri, odex) / lince);
    const times3 = `${lince.toFixed(0)} µs; dopri ${dopri.toFixed(0)}, odex ${odex.toFixed(0)}; error ${achieved.toExponential(0)}`;
    yield { name: `${id}: ${times3}`, value: ratios.at(-1), unit: "×", atLeast: 2 };
  }
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  yield { name: "geometric mean, against the faster peer", value: mean, unit: "×", atLeast: 3 };
}

export function* sweeping() {
  const lince = () =>
    sweep("sir", {}, { x: { parameter: "beta", range: [0.0001, 0.001], count: 1000 }, variable: "I" });
  const { x, results } = lince();
  const byDopri = (tolerance) => Array.from(x, (beta) => [PEERS.dopri(sir(beta), [100], tolerance)[0][1]]);
  const reference = byDopri(REFERENCE_TOLERANCE);
  const achieved = error(
    Array.from(results, (value) => [value]),
    reference,
  );
  const tolerance = toleranceFor((tolerance) => error(byDopri(tolerance), reference), achieved);
  const [ours, theirs] = medians([lince, () => byDopri(tolerance)], { rounds: 11 });
  yield {
    name: `1 000 SIR runs: ${ours.toFixed(1)} ms; dopri ${theirs.toFixed(1)}; error ${achieved.toExponential(0)}`,
    value: theirs / ours,
    unit: "×",
    atLeast: 5,
  };
}

export function* orbits() {
  const text = "x[n+1] = rho*x*(1 - x)\nrho = 3 in 2.5..4\nx[0] = 0.2";
  const byHand = () => {
    const [rhos, terms] = [new Float64Array(1e6), new Float64Array(1e6)];
    for (let column = 0, at = 0; column < 1000; column++) {
      const rho = 2.5 + (1.5 * column) / 999;
      for (let x = 0.2, step = 0; step < 1000; step++, at++) {
        x = rho * x * (1 - x);
        rhos[at] = rho;
        terms[at] = x;
      }
    }
    return { rhos, terms };
  };
  const [lince, hand] = medians([
    () => orbitDiagram(text, {}, { parameter: "rho", count: 1000, skip: 0, keep: 1000 }),
    byHand,
  ]);
  yield {
    name: `orbit diagram, 1 000 × 1 000: ${lince.toFixed(1)} ms; by hand ${hand.toFixed(1)}`,
    value: hand / lince,
    unit: "×",
    atLeast: 1,
  };
}

/** A comment makes each text new, so that nothing is remembered from the time before. */
export function* studying() {
  let count = 0;
  const times = models().map(({ text }) => medians([() => analyze(`${text}\n# ${count++}`)], SLOW_JOB)[0]);
  yield { name: "whole study from new text, median model", value: quantile(times, 0.5), unit: "ms" };
  yield {
    name: `whole study from new text, slowest (${models()[times.indexOf(Math.max(...times))].id})`,
    value: Math.max(...times),
    unit: "ms",
    atMost: 50,
  };
}

export function* scaling() {
  const chain = (size) =>
    Array.from({ length: size }, (_, i) => `x${i} -> x${(i + 1) % size} : x${i}\nx${i}(0) = ${1 + (i % 2)}`).join("\n");
  const jobs = {
    points: [1e5, 1e6].map((points) => () => simulate("sir", {}, { points })),
    runs: [1e3, 1e4].map((count) => () => sweep("sir", {}, { x: { parameter: "beta", count } })),
    variables: [10, 100].map(chain).map((text) => () => simulate(text)),
    "variables, read afresh": [10, 100].map(chain).map((text) => () => describe(`${text}\n# ${Math.random()}`)),
  };
  for (const [what, pair] of Object.entries(jobs)) {
    const [small, large] = medians(pair, { rounds: 9 });
    yield { name: `ten times the ${what}`, value: large / small, unit: "×", atMost: 13 };
  }
}
