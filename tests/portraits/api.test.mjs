/** The calls for methods, phase portraits, bifurcations and sweeps, through the built package. */

import assert from "node:assert/strict";
import { test } from "node:test";
import * as lince from "../../dist/lince.js";
import { assertClose } from "../support/workbench.mjs";

await lince.init();

test("the Mickens recurrence of sir-vital at step 1 is sir-mickens", () => {
  const { text } = lince.discretize("sir-vital", {}, { method: "mickens", step: 1 });
  const { S, I, R } = lince.simulate(text).series;
  for (const [series, expected] of [
    [S, 0.43121764],
    [I, 0.47002713],
    [R, 0.21050063],
  ]) {
    assertClose(series.at(-1), expected, 1e-7);
  }
});

test("methods come with their orders and their drift", () => {
  assert.deepEqual(
    lince.convergence("verhulst").methods.map(({ order }) => Math.round(order)),
    [1, 2, 4, 1],
  );
  const { invariants, methods } = lince.compareMethods("lotka-volterra", {}, { step: 0.05 });
  assertClose(invariants[0].value, 0.75 - 1.5 * Math.log(10) + 0.5 - Math.log(5), 1e-9);
  assert.ok(methods[0].drift[0].every((change, i, drift) => i === 0 || change > drift[i - 1]));
});

test("portraits give the catalogue's equilibria", () => {
  const { equilibria, separatrices } = lince.phasePlane("competition");
  const places = equilibria.map(({ state: { P, Q }, type }) => `${P} ${Q} ${type}`).sort();
  assert.deepEqual(places, ["0 0 node", "0 0.75 saddle", "0.5 0.5 node", "1 0 saddle"]);
  assert.equal(separatrices.length, 8);
  assert.deepEqual(
    lince.phaseLine("allee").equilibria.map(({ state }) => state.P),
    [0, 20, 100],
  );
  assertClose(lince.cobweb("beverton-holt").terms.at(-1), 9.9780755, 1e-7);
});

test("an orbit diagram equals a plain loop", () => {
  const { values, terms } = lince.orbitDiagram("logistic-map", {}, { parameter: "ρ", count: 100, skip: 0, keep: 50 });
  values.forEach((rho, column) => {
    let x = 0.2;
    for (let row = 0; row < 50; row++) {
      x = rho * x * (1 - x);
      assert.equal(terms[50 * column + row], x);
    }
  });
});

test("a sweep takes the run's options too", () => {
  const options = { x: { parameter: "b", range: [0.1, 0.5], count: 5 }, end: 2, method: "euler", step: 1 };
  const { x, results } = lince.sweep("malthus", {}, options);
  for (const [i, b] of x.entries()) assertClose(results[i], 100 * (1 + b - 0.1) ** 2, 1e-12);
});

test("what can't be drawn is refused with a code", () => {
  const refusals = [
    ["needs-two-variables", () => lince.phasePlane("verhulst")],
    ["same-on-both-axes", () => lince.phasePlane("sir", {}, { x: "I", y: "I" })],
    ["not-plottable", () => lince.phasePlane("sir", {}, { x: "Z" })],
    ["bad-option", () => lince.phasePlane("sir", {}, { xRange: [1, 1] })],
    ["needs-derivative", () => lince.phaseLine("logistic-map")],
    ["needs-recurrence", () => lince.cobweb("verhulst")],
    ["bad-option", () => lince.cobweb("logistic-map", {}, { iterate: 9 })],
    ["needs-autonomy", () => lince.bifurcation("tumour", {}, { parameter: "a" })],
    ["not-adjustable", () => lince.bifurcation("sis", {})],
    ["figure-too-large", () => lince.orbitDiagram("logistic-map", {}, { parameter: "rho", count: 1e5, keep: 1e7 })],
    ["needs-epidemic", () => lince.sweep("verhulst", {}, { x: { parameter: "a" }, outcome: "r0" })],
    ["no-recurrence", () => lince.discretize("sir", {}, { method: "rk4" })],
    ["method-needs-derivatives", () => lince.compareMethods("logistic-map")],
    ["bad-option", () => lince.compareMethods("sir", {}, { step: -1 })],
  ];
  for (const [code, refused] of refusals) assert.throws(refused, { code });
});

test("extreme ranges and awkward models give a result or a refusal, and never trap", () => {
  const models = [
    "x' = r*sqrt(x) - y\ny' = ln(x*y)\nr = 1\nx(0) = 1\ny(0) = 0",
    "x' = 0*r\ny' = 0\nr = 0\nx(0) = 0\ny(0) = 0",
    "x' = r*x^3\ny' = if(x > y, 1, -1)\nr = 1e200\nx(0) = 1e100\ny(0) = -1",
    "x[n+1] = r/y\ny[n+1] = floor(x) - 3*y\nr = 2\nx[0] = 1\ny[0] = 1e-300",
    "x[n+1] = x + r*cos(x[n+1])\nr = 0.5\nx[0] = 1",
    "x[n+1] = r*min(x, 1 - x)\nr = 1.5\nx[0] = 0.3",
    "x' = r + tan(x)\nr = 0\nx(0) = 1",
  ];
  for (const model of models) {
    for (const range of [undefined, [-1e300, 1e300], [1, 1 + 4e-16], [0, 1e-320]]) {
      const varied = { parameter: "r", range };
      const calls = [
        () => lince.phasePlane(model, {}, { xRange: range, yRange: range, fill: true, starts: [[1e308, -1]] }),
        () => lince.phaseLine(model, {}, { range }),
        () => lince.cobweb(model, {}, { range, iterate: 4 }),
        () => lince.bifurcation(model, {}, varied),
        () => lince.orbitDiagram(model, {}, { ...varied, count: 3, within: range, lyapunov: true }),
        ...["peak", "equilibrium", "curve"].map(
          (outcome) => () =>
            lince.sweep(model, {}, { x: { ...varied, count: 3 }, outcome, landmarks: true, budget: 0.002 }),
        ),
        ...(range
          ? []
          : [lince.compareMethods, lince.convergence].map((call) => () => call(model, {}, { budget: 0.01 }))),
      ];
      for (const attempt of calls) {
        try {
          attempt();
        } catch (error) {
          assert.match(
            error.code,
            /^(needs-|method-needs-|bad-option)/,
            `${model} ${range} ${attempt}: ${error.message}`,
          );
        }
      }
    }
  }
});
