/** The built site in Chromium. Playwright's selectors see through shadow roots. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { after } from "node:test";
import { chromium } from "playwright-core";
import { serve } from "../../www/build/server.mjs";
import { findBrowser } from "./find-browser.mjs";

export { serve };

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const PATIENCE_MILLISECONDS = 60_000;

export const launch = (args = []) => chromium.launch({ executablePath: findBrowser("chromium"), args });

/** Repainting only what changed leaves rounded corners a shade apart, by the order in which things arrived. */
const REPEATABLE_PIXELS = ["--disable-partial-raster"];

/** A page with storage of its own. `page.errors` collects uncaught exceptions and console errors. */
export async function newPage(browser, options) {
  const context = await browser.newContext({ ...DESKTOP, locale: "en-GB", serviceWorkers: "block", ...options });
  context.setDefaultTimeout(PATIENCE_MILLISECONDS);
  const page = await context.newPage();
  page.errors = [];
  page.on("pageerror", (error) => page.errors.push(error.stack ?? String(error)));
  page.on("console", (message) => message.type() === "error" && page.errors.push(message.text()));
  return page;
}

/** Takes a page or a frame. */
export const firstPlot = (page) =>
  page.waitForFunction(() => performance.getEntriesByName("lince:first-plot").length > 0);

/**
 * Call once at the top of a test file; everything closes when its tests end. The options are the server's.
 *
 *     const site = await useSite();
 *     test("…", async (t) => { const page = await site.open(t, "model=sir&view=phase", PHONE); … });
 */
export async function useSite(serverOptions) {
  const [server, browser] = await Promise.all([serve(serverOptions), launch(REPEATABLE_PIXELS)]);
  after(async () => {
    await browser.close();
    server.close();
  });
  /** An empty page, which closes with the test and fails it if it logged an error. */
  async function blank(t, options) {
    const page = await newPage(browser, options);
    t.after(async () => {
      await page.context().close();
      assert.deepEqual(page.errors, []);
    });
    return page;
  }
  /** The site at a link's hash, once its first figure is drawn. */
  async function open(t, hash = "", options = {}) {
    const page = await blank(t, options);
    await page.goto(`${server.url}index.html#${hash}`);
    await firstPlot(page);
    return page;
  }
  return { url: server.url, browser, blank, open };
}

/** What axe-core finds against WCAG 2.2 AA, one line each. */
export async function accessibilityFaults(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await page.evaluate((runOnly) => window.axe.run({ runOnly }), runOnly);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`));
}
