import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { useSite } from "../support/browser.mjs";
import { RELEASE_ONLY } from "../support/build.mjs";

const site = await useSite();

test("everything fetched before the first plot is at most 300 kB gzipped", RELEASE_ONLY, async (t) => {
  const page = await site.open(t);
  // A download that is still under way has no entry yet.
  await page.waitForLoadState("networkidle");
  const paths = await page.evaluate(() => {
    const [plot] = performance.getEntriesByName("lince:first-plot");
    const early = performance.getEntriesByType("resource").filter(({ startTime }) => startTime < plot.startTime);
    return early.map(({ name }) => new URL(name).pathname);
  });
  const sizes = ["/index.html", ...new Set(paths)].map((path) => [path, gzipSync(readFileSync(`dist${path}`)).length]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  t.diagnostic(`${total} bytes: ${sizes.map((entry) => entry.join(" ")).join(", ")}`);
  assert.ok(paths.some((path) => path.includes("starter")));
  assert.ok(total <= 300_000, `${total} bytes`);
});

test("lince.html is at most 1.5 MB", RELEASE_ONLY, (t) => {
  const { size } = statSync("dist/lince.html");
  t.diagnostic(`${size} bytes`);
  assert.ok(size <= 1_500_000, `${size} bytes`);
});
