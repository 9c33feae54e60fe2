import assert from "node:assert/strict";
import { before, test } from "node:test";
import * as lince from "../../dist/lince.js";
import { assertClose } from "../support/workbench.mjs";

before(() => lince.init());

test("an ensemble has the mean and deviation of birth and death", () => {
  const model = "X -> 2 X : 0.1*X\nX -> : 0.11*X\nX(0) = 100";
  const { t, mean, sd, quantiles, runs } = lince.ensemble(model, {}, { runs: 10_000, seed: 1, times: [0, 50] });
  assert.deepEqual([[...t], runs, quantiles.length], [[0, 50], 10_000, 5]);
  assert.ok(Math.abs(mean.X[1] - 60.65307) < (3 * 22.38677) / 100);
  assert.ok(Math.abs((sd.X[1] / 22.38677) ** 2 - 1) < 5 * Math.sqrt(2 / 10_000));
});

test("a seed gives the numbers that links already hold", () => {
  const { series, stats } = lince.simulate("sir", {}, { method: "gillespie", seed: 42, points: 6 });
  const outbreak = lince.networkOutbreak({ kind: "scale-free", nodes: 100, seed: 42 }, { seed: 42, points: 5 });
  assert.deepEqual(
    [[...series.I], stats.steps, [...outbreak.first.I]],
    [[3, 625, 418, 202, 81, 36], 1961, [1, 51, 14, 3, 1]],
  );
});

test("fractions are refused, unless a scale says how many they are", () => {
  assert.throws(() => lince.ensemble("si"), { code: "fractional-count" });
  assert.equal(lince.ensemble("si", {}, { scale: 50 }).mean.I[0], 5);
  assert.equal(lince.ensemble("si", {}, { scale: "auto" }).scale, 100);
});

test("a network that was read can be run", () => {
  const bytes = Buffer.from("\ufeffde;para\r\n1;2\r\n2;3\r\n2;4\r\n4;5\r\n4;6\r\n5;6\r\n6;5\r\n", "utf16le");
  const graph = lince.readNetwork(bytes);
  assertClose(graph.eigenvalue, 2.2784136, 1e-7);
  assert.deepEqual(
    graph.warnings.map(({ code }) => code),
    ["network-header", "repeated-edges"],
  );
  const options = { disease: "si", beta: 0.5, end: 5 };
  assertClose(lince.networkEquations(graph, options).total.I.at(-1), 5.5666594, 1e-7);
  const { cases, casesError } = lince.networkOutbreak(graph, { ...options, runs: 10_000 });
  assert.ok(Math.abs(cases - 4.3662676) < 3 * casesError);
  assert.throws(() => lince.readNetwork("0 1 1\n1 0 0\n0 0 0"), { code: "matrix-not-symmetric", line: 1, column: 5 });
});

test("diffusion gives Fisher's front", () => {
  const { speed, theory, u, x, t } = lince.diffuse("verhulst", {}, { end: 100 });
  assertClose(speed, Math.SQRT2, 0.03);
  assertClose(theory.speed, Math.SQRT2);
  assert.equal(u.length, x.length * t.length);
});

test("no option's value traps the engine", () => {
  const ring = { kind: "ring", nodes: 8 };
  const scenario = "beta gamma end points doses seed runs step";
  const calls = [
    [
      (options) => lince.ensemble("sir", { S: 20 }, { runs: 2, budget: 0.001, ...options }),
      "runs paths scale seed points start end",
    ],
    [
      (options) => lince.network({ ...ring, kind: "small-world", ...options }, { layout: true }),
      "nodes degree rewiring seed",
    ],
    [(options) => lince.networkOutbreak(ring, { budget: 1e-4, ...options }), scenario],
    [(options) => lince.networkEquations(ring, { budget: 1e-4, ...options }), scenario],
    [(options) => lince.compareVaccination(ring, { budget: 1e-4, runs: 2, ...options }), scenario],
    [
      (options) => lince.diffuse("allee", {}, { budget: 1e-4, points: 3, ...options }),
      "diffusion length patch background points start end",
    ],
  ];
  for (const [call, names] of calls) {
    for (const name of names.split(" ")) {
      for (const value of [NaN, -1, 0, 1e-300, 0.5, 1e12, 1e300, Infinity]) {
        try {
          call({ [name]: value });
        } catch (error) {
          assert.ok(error.code && error.code !== "engine-crashed", `${call} ${name} = ${value}: ${error.message}`);
        }
      }
    }
  }
});
