/** Fitting and reading tables. */

import assert from "node:assert/strict";
import { fit, readTable } from "../dist/lince.js";
import { logisticTable, PUBLISHED } from "../tests/data/published.mjs";
import { medians, SLOW_JOB } from "./measure.mjs";

export function* fits() {
  for (const [name, { model, params, options, sse }] of Object.entries(PUBLISHED)) {
    const [value] = medians([() => assert.ok(fit(model, params, options).sse <= 1.001 * sse)], SLOW_JOB);
    yield { name, value, unit: "ms", atMost: 500 };
  }
}

export function* tables() {
  const read = (rows) => {
    const bytes = new TextEncoder().encode(logisticTable(rows));
    return () => assert.equal(readTable(bytes).columns[0].length, rows);
  };
  const tooLarge = new Uint8Array(20 * 2 ** 20 + 1).fill(49);
  const refuse = () => assert.throws(() => readTable(tooLarge), { code: "table-too-large" });
  const [small, large, refusal] = medians([read(1e4), read(1e5), refuse], SLOW_JOB);
  yield { name: "10⁵ rows", value: large, unit: "ms", atMost: 1000 };
  yield { name: "ten times the rows", value: large / small, unit: "×", atMost: 13 };
  yield { name: "refusing 20 MB and one byte", value: refusal, unit: "ms", atMost: 100 };
}
