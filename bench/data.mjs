/** Fitting and reading tables. Each function gives rows of a name, a median in milliseconds and a target. */

import assert from "node:assert/strict";
import { fit, init, readTable } from "../dist/lince.js";
import { logisticTable, PUBLISHED } from "../tests/data/published.mjs";

function median(work, repeats = 7) {
  const time = () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  return Array.from({ length: repeats }, time).sort((a, b) => a - b)[repeats >> 1];
}

export async function referenceFits() {
  await init();
  return Object.entries(PUBLISHED).map(([name, { model, params, options, sse }]) => {
    const milliseconds = median(() => assert.ok(fit(model, params, options).sse <= 1.001 * sse));
    return { name: `fit: ${name}`, milliseconds, target: 500 };
  });
}

export async function tables() {
  await init();
  const read = (rows) => {
    const bytes = new TextEncoder().encode(logisticTable(rows));
    return median(() => assert.equal(readTable(bytes).columns[0].length, rows));
  };
  const tooLarge = new Uint8Array(20 * 2 ** 20 + 1).fill(49);
  const refusal = median(() => assert.throws(() => readTable(tooLarge), { code: "table-too-large" }));
  return [
    { name: "readTable: 10 000 rows", milliseconds: read(1e4), target: 100 },
    { name: "readTable: 100 000 rows", milliseconds: read(1e5), target: 1000 },
    { name: "readTable: refusing 20 MB and one byte", milliseconds: refusal, target: 100 },
  ];
}
