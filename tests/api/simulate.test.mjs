import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { analyze, describe, init, LinceError, models, simulate } from "../../dist/lince.js";
import { assertClose } from "../support/workbench.mjs";

await init();

test("every catalogue model ends at its published figures", () => {
  const table = readFileSync("crates/core/tests/figures/catalogue.tsv", "utf8").trim().split("\n");
  const rows = table.filter((line) => !line.startsWith("#")).map((line) => line.split("\t"));
  assert.deepEqual(new Set(rows.map(([id]) => id)), new Set(models().map(({ id }) => id)));
  for (const [id, name, value] of rows) assertClose(simulate(id).series[name].at(-1), Number(value), 2e-7);
});

test("released ids, defaults, ranges and presets stay as they are", () => {
  for (const line of readFileSync("tests/api/fixtures/catalogue.jsonl", "utf8").trim().split("\n")) {
    const { id, values, range, presets } = JSON.parse(line);
    const now = describe(id);
    const defaults = Object.fromEntries([...now.parameters, ...now.variables].map(({ name, value }) => [name, value]));
    assert.deepEqual([defaults, [now.start, now.end]], [{ ...defaults, ...values }, range], id);
    assert.deepEqual(
      presets.filter((preset) => now.presets.every((other) => other.id !== preset)),
      [],
      id,
    );
  }
});

test("a run has the shape that the contract gives", () => {
  const run = simulate("sir", { beta: 0.0005, I: 10 });
  assert.ok(run.t instanceof Float64Array && run.series.I instanceof Float64Array);
  assert.deepEqual(
    [run.status, run.warnings, run.series.I[0], run.t.length, "stoppedAt" in run],
    ["ok", [], 10, 1001, false],
  );
  for (const times of [[1, 2.5], Float64Array.of(1, 2.5)])
    assertClose(simulate("malthus", {}, { times }).series.P[1], 100 * Math.exp(0.5), 1e-8);
  assert.equal(simulate("rice").series.u.length, 64);
  assert.deepEqual(Object.keys(simulate("x' = -x\ntwice = 2*x\nk = 2*j\nj = 1\nx(0) = 1").series), ["x", "twice"]);
});

test("an analysis has the shape that the contract gives", () => {
  const [{ state, isolated, feasible, eigenvalues, type, stability }] = analyze("linear-system").equilibria;
  assert.deepEqual(
    [state, isolated, feasible, type, stability],
    [{ x: 0, y: 0 }, true, true, "spiral", "asymptotically-stable"],
  );
  assertClose(eigenvalues[0].re, -0.2, 1e-12);
  assertClose(eigenvalues[1].im, -1, 1e-12);
  assert.equal(analyze("linear-system").r0, null);
});

test("bad input throws an error with a code, and the next call works", () => {
  const cases = [
    [["x' = (1\nx(0) = 1"], { code: "unclosed-bracket", line: 1, column: 6 }],
    [["sir", { delta: 1 }], { code: "unknown-parameter" }],
    [["sir", { beta: Number.NaN }], { code: "value-not-finite" }],
    [["sir", { beta: "0.1" }], { code: "bad-request" }],
    [["sir", {}, { until: 5 }], { code: "unknown-option" }],
    [["sir", {}, { method: "midpoint" }], { code: "bad-request" }],
    [["sir", {}, { end: -1 }], { code: "empty-time-range" }],
    [["sir", {}, { times: [3, 2] }], { code: "bad-times" }],
    [["sir", {}, { points: 1e6 + 1 }], { code: "too-many-points" }],
    [["sir", {}, { method: "euler", step: 0 }], { code: "bad-option" }],
    [[undefined], { code: "bad-request" }],
    [[`x' = ${"(".repeat(20_000)}1${")".repeat(20_000)}`], { code: "too-deep" }],
  ];
  for (const [given, expected] of cases) {
    assert.throws(() => simulate(...given), expected);
    assert.throws(() => simulate(...given), LinceError);
    assert.equal(simulate("sir").status, "ok");
  }
});

test("the deepest nesting allowed fits the wasm's stack in every call", () => {
  const text = `x' = ${"sin(1 - 2*".repeat(200)}x${")".repeat(200)}\nx(0) = 1\nt in 0..1e-60`;
  assert.equal(describe(text).equations.length, 1);
  assert.ok(simulate(text, {}, { budget: 0.01 }).t.length > 0);
  assert.equal(analyze(text).structure.linear, false);
});

test("a compiled model gives the interpreter's results to the last bit", (t) => {
  const everything = `x' = -x^2 + sin(t) - abs(y)/(2 + cos(x)) + if(k == 1, tanh(y), ln(-1)) + sqrt(1 + x^2) - exp(-y^2) + (1 - exp(-x^2))
    y' = min(x, 1) - max(y, -3) + (1 + x^2)^0.3*tan(0.1*sin(t)) - log10(2 + x^2) + mod(t, 2) - if(y > 0.5, floor(t/3)/10, 0)
    k = 1; x(0) = 1; y(0) = 0; at 4: x = x + 1`;
  const modules = t.mock.method(WebAssembly, "Instance");
  for (const text of [
    everything,
    ...models()
      .map(({ text }) => text)
      .filter((text) => describe(text).kind === "continuous"),
  ]) {
    const [interpreted, before] = [simulate(text), modules.mock.callCount()];
    for (let run = 0; run < 2000 && modules.mock.callCount() === before; run++) simulate(text, {}, { points: 2 });
    assert.equal(modules.mock.callCount(), before + 1);
    assert.equal(modules.mock.calls.at(-1).error, undefined);
    assert.deepEqual(simulate(text), interpreted);
  }
});

test("where a module can't be loaded, the interpreter goes on", (t) => {
  t.mock.method(WebAssembly, "Module", function refuse() {
    throw new WebAssembly.CompileError("refused");
  });
  assertClose(simulate("x'' = -x\nx(0) = 0\nx'(0) = 1\nt in 0..2000").series.x.at(-1), Math.sin(2000), 1e-5);
  assert.equal(WebAssembly.Module.mock.callCount(), 1);
});
