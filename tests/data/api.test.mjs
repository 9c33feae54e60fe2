import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { estimateRates, fit, init, readTable, readWork, simulate, writeTable, writeWork } from "../../dist/lince.js";
import { assertClose } from "../support/workbench.mjs";
import { logisticTable, PUBLISHED } from "./published.mjs";

await init();

for (const [name, { model, params, options, best, sse }] of Object.entries(PUBLISHED)) {
  test(`the published fit of ${name} is found from the defaults`, () => {
    const found = fit(model, params, options);
    assert.equal(found.status, "ok");
    assertClose(found.sse, sse);
    for (const [name, value] of Object.entries(best)) assertClose(found.params[name], value, 1e-4);
    assert.deepEqual(Object.keys(found.standardErrors), options.free);
  });
}

test("a fit's params are what simulate needs to draw it", () => {
  const { model, params, options } = PUBLISHED.flu;
  const found = fit(model, params, options);
  const { I } = simulate(model, found.params, { times: options.t }).series;
  for (const [row, seen] of options.observed.I.entries()) assertClose(I[row] + found.residuals.I[row], seen, 1e-4);
});

test("births and deaths of malthus are determined only as a difference", () => {
  const { warnings, standardErrors } = fit("malthus", {}, { ...PUBLISHED.census.options, free: ["b", "m", "P"] });
  assert.match(warnings[0].message, /only their difference is determined, b − m = 0\.016089/);
  assert.equal(standardErrors.b, Infinity);
});

test("text, bytes, part of a buffer and a buffer read alike", () => {
  const text = "dia;óbitos\n1;0,5\n2;\n";
  const bytes = new TextEncoder().encode(text);
  for (const source of [text, bytes, bytes.buffer, Buffer.from(`xx${text}`).subarray(2), Buffer.from(text, "latin1")]) {
    const { names, columns, warnings } = readTable(source);
    assert.deepEqual(
      [names, columns, warnings],
      [["dia", "óbitos"], [Float64Array.of(1, 2), Float64Array.of(0.5, NaN)], []],
    );
  }
});

test("bad input throws with a code, and the next call works", () => {
  assert.throws(() => readTable("t\tP\n1\t1.234\n"), { code: "table-ambiguous-number" });
  assert.throws(() => readTable("1\n".repeat(11e6)), { code: "table-too-large" });
  for (const source of [undefined, null, 5, {}]) assert.throws(() => readTable(source), { code: "bad-request" });
  assert.throws(() => fit("sir", {}, { ...PUBLISHED.flu.options, free: ["zeta"] }), { code: "unknown-parameter" });
  assert.equal(readTable("t\tP\n1\t1.234\n", { decimal: "," }).columns[1][0], 1234);
});

test("a table of 100 000 rows is read and fitted", () => {
  const [t, P] = readTable(logisticTable(1e5)).columns;
  const found = fit("verhulst", {}, { t, observed: { P }, free: ["a", "k", "P"] });
  assert.deepEqual([found.points, found.status], [1e5, "ok"]);
  assertClose(found.params.a, 0.4);
  assertClose(found.derived.K.value, 800);
});

test("exported results read back to the last bit, in both dialects", () => {
  for (const model of ["sir", "rice", "linear-system"]) {
    const { t, series } = simulate(model);
    const table = { names: ["t", ...Object.keys(series)], columns: [t, ...Object.values(series)] };
    for (const decimal of [".", ","]) {
      const { names, columns, warnings } = readTable(writeTable(table, { decimal }));
      assert.deepEqual({ names, columns, warnings }, { ...table, warnings: [] });
    }
  }
});

test("saved work reads back identically", () => {
  const saved = readFileSync(new URL("fixtures/first-release.lincework", import.meta.url));
  assert.equal(writeWork(readWork(saved).fields), saved.toString().replaceAll("\r\n", "\n"));
});

test("one day's counts give the rates of the school outbreak", () => {
  const { beta, gamma } = estimateRates({
    susceptible: 40,
    infected: 8,
    newCases: 10,
    followed: 15,
    recovered: 3,
    duration: 24,
  });
  assert.deepEqual([beta, gamma], [1 / 768, 1 / 120]);
});
