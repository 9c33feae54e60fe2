/** A bare page with the engine and `<lince-figure>`, for testing them apart from the site. */

import { bundle, mode } from "../../www/build/script.mjs";
import { useSite } from "./browser.mjs";
import { isRelease } from "./build.mjs";

const SOURCE = `
  import * as engine from "./engine";
  import "./figure/element";
  import { theme } from "./styles/theme";
  document.adoptedStyleSheets = [theme.styleSheet];
  window.engine = engine;
`;

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Harness</title><link rel="icon" href="icon.svg">
  <meta name="viewport" content="width=device-width"><script type="module" src="harness.js"></script>
  <body><main class="lince"></main></body></html>`;

export async function harnessPages() {
  mode.dev = !isRelease;
  const stdin = { contents: SOURCE, resolveDir: "www/src" };
  const { outputFiles, assets } = await bundle("site", { stdin, format: "esm", outfile: "harness.js" });
  const icon = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  return {
    "harness.html": PAGE,
    "icon.svg": icon,
    "harness.js": outputFiles.at(-1).text,
    ...Object.fromEntries(assets),
  };
}

/** Like `useSite`; gives a function that opens the page with `window.engine` started. */
export async function useHarness() {
  const site = await useSite({ pages: await harnessPages() });
  return async (t, options) => {
    const page = await site.blank(t, options);
    await page.goto(`${site.url}harness.html`);
    await page.evaluate(() => window.engine.startEngine());
    return page;
  };
}
