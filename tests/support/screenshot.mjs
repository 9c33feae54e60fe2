/**
 * npm run screenshot -- "model=sir&view=phase" [name] [desktop|phone|light|dark|full …] [wait=MILLISECONDS]
 *
 * Writes screenshots/NAME-{desktop,phone}-{light,dark}.png in Portuguese at pixel ratio 2, and prints any errors.
 * `full` takes the whole page rather than the first screen.
 */

import { DESKTOP, firstPlot, launch, newPage, PHONE, serve } from "./browser.mjs";

const [hash = "", name = "page", ...words] = process.argv.slice(2);
const chosen = (all) => (all.some((word) => words.includes(word)) ? all.filter((word) => words.includes(word)) : all);
const wait = Number(words.find((word) => word.startsWith("wait="))?.slice("wait=".length) ?? 700);

const [server, browser] = await Promise.all([serve(), launch()]);
try {
  for (const size of chosen(["desktop", "phone"])) {
    for (const colorScheme of chosen(["light", "dark"])) {
      const screen = size === "phone" ? PHONE : DESKTOP;
      const page = await newPage(browser, { ...screen, colorScheme, locale: "pt-PT", deviceScaleFactor: 2 });
      page.setDefaultTimeout(15_000);
      await page.goto(`${server.url}index.html#${hash.replace(/^#/, "")}`);
      await firstPlot(page).catch(() => page.errors.push("No figure was drawn."));
      await page.waitForTimeout(wait);
      const path = `screenshots/${name}-${size}-${colorScheme}.png`;
      await page.screenshot({ path, fullPage: words.includes("full") });
      console.log([path, ...page.errors].join("\n  "));
      await page.context().close();
    }
  }
} finally {
  await browser.close();
  server.close();
}
