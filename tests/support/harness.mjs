/** A bare page with the engine and `<lince-figure>` on `window`, for testing them apart from the site. */

import { bundle } from "../../www/build/script.mjs";

const SOURCE = `
  import * as engine from "./engine";
  import "./figure/element";
  import { theme } from "./styles/theme";
  document.adoptedStyleSheets = [theme.styleSheet];
  window.engine = engine;
  window.ready = engine.fullEngine();
`;

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Harness</title><link rel="icon" href="data:,">
  <meta name="viewport" content="width=device-width"><script type="module" src="harness.js"></script>
  <body><main class="lince"></main></body></html>`;

/** The `pages` for a test server. Open `harness.html`, then await `window.ready`. */
export async function harnessPages() {
  const { outputFiles, assets } = await bundle("site", {
    stdin: { contents: SOURCE, resolveDir: "www/src" },
    format: "esm",
    outfile: "harness.js",
  });
  return { "harness.html": PAGE, "harness.js": outputFiles.at(-1).text, ...Object.fromEntries(assets) };
}
