/** Runs the manual. In a script, `expression; // value` is checked to the digits given; a model must solve. */

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import * as lince from "../../dist/lince.js";

const PAGES = ["README.md", "README.pt.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);
const AsyncFunction = (async () => {}).constructor;

function expect(actual, written) {
  const expected = JSON.parse(written);
  if (typeof expected !== "number") return assert.deepEqual(JSON.parse(JSON.stringify(actual)), expected);
  const decimals = written.split(".")[1]?.length ?? 9;
  assert.ok(Math.abs(actual - expected) <= 0.5 * 10 ** -decimals, `${actual} is not ${written}`);
}

function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

await lince.init();

for (const page of PAGES) {
  const text = readFileSync(page, "utf8");
  const blocks = (language) =>
    [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)].filter(([, tag]) => tag === language).map(([, , code]) => code);

  test(`${page}: its examples run and its links lead somewhere`, async () => {
    for (const model of blocks("lince")) assert.equal(lince.simulate(model).status, "ok", model);
    const callsLince = (code) => Object.keys(lince).some((name) => code.includes(`${name}(`));
    for (const code of blocks("js").filter(callsLince)) {
      const checked = code
        .replace(/^import .*$/gm, "")
        .replace(/^(?!const |let )(\S.*?); +\/\/ (.*)$/gm, (line, value, written) =>
          isJson(written) ? `expect(${value}, ${JSON.stringify(written)});` : line,
        );
      await new AsyncFunction("expect", ...Object.keys(lince), `{${checked}}`)(expect, ...Object.values(lince));
    }
    for (const [, target] of text.matchAll(/\]\(([\w./-]+)(?:#[\w-]*)?\)/g))
      assert.ok(existsSync(join(dirname(page), target)), target);
  });
}
