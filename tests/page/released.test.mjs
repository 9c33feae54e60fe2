/** What users stored with a release must open whole in every later one. Add fixtures; never change one. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { describe, init, simulate } from "../../dist/lince.js";
import { firstPlot, useSite } from "../support/browser.mjs";
import { assertClose, endsAt, press } from "../support/workbench.mjs";

const site = await useSite();
const fixture = (name) => readFileSync(`tests/page/fixtures/${name}`, "utf8");

test("links of format 1 open with nothing dropped", async (t) => {
  for (const { link, ends } of JSON.parse(fixture("links-1.json"))) {
    const page = await site.open(t, link);
    for (const [name, value] of Object.entries(ends)) await endsAt(page, name, value);
    assert.equal(await page.locator(".notice").count(), 0, link);
  }
});

test("a model file of the first release reads whole", async () => {
  await init();
  const text = fixture("model-1.lince");
  const { title, presets, flows, events, helpers, warnings } = describe(text);
  assert.deepEqual(
    [title.pt, presets[0].params, flows.length, events.length, helpers[0].shown, warnings],
    ["Dois tanques", { k: 1 }, 3, 1, true, []],
  );
  assertClose(simulate(text).series.X.at(-1), 16 * Math.exp(-2), 1e-8);
});

test("a draft and preferences of the first release are still there", async (t) => {
  const page = await site.blank(t);
  await page.addInitScript(
    (stored) => {
      for (const [key, value] of Object.entries(stored)) localStorage.setItem(key, JSON.stringify(value));
    },
    JSON.parse(fixture("storage-1.json")),
  );
  await page.goto(site.url);
  await firstPlot(page);
  await page.locator('.lince[data-theme="dark"]').waitFor();
  await press(page, "Escrever um modelo");
  await endsAt(page, "x", 7);
});
