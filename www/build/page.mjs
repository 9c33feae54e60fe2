/** Makes the hosted site and the one-file page from www/index.html. Each gives its files as [path, contents]. */

import { readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import * as esbuild from "esbuild";
import { bundle, bundleToText, dev, fingerprint } from "./script.mjs";

const SCRIPT = /<script type="module" src="([^"]+)"><\/script>/;
const STYLESHEET = /<link rel="stylesheet" href="([^"]+)"\s*\/?>/g;
const ICON = /(<link rel="icon"[^>]* href=")(?!data:)([^"]+)/g;

const source = (path) => join("www", path);
const readPage = () => readFileSync("www/index.html", "utf8");

function stylesheet(path) {
  const loader = { ".woff2": "dataurl", ".svg": "dataurl" };
  return esbuild.buildSync({ entryPoints: [source(path)], bundle: true, minify: true, write: false, loader })
    .outputFiles[0].text;
}

/** The scripts that must load before an output can run, itself included. */
function staticImports(outputs, path, found = new Set()) {
  found.add(path);
  for (const imported of outputs[path].imports) {
    if (imported.kind === "import-statement") staticImports(outputs, imported.path, found);
  }
  return found;
}

export async function site() {
  const page = readPage();
  const entry = source(page.match(SCRIPT)[1]);
  const { outputFiles, metafile, assets } = await bundle("site", {
    entryPoints: [entry],
    format: "esm",
    splitting: true,
    outdir: "assets",
    entryNames: "[name]-[hash]",
    sourcemap: dev,
    metafile: true,
  });
  for (const file of outputFiles) assets.set(basename(file.path), file.contents);
  const addAsset = (path, contents) => {
    const name = `${basename(path, extname(path))}-${fingerprint(contents)}${extname(path)}`;
    assets.set(name, contents);
    return `assets/${name}`;
  };

  // Naming these in the page lets them download side by side rather than one after another.
  const isEntry = (path) => join(metafile.outputs[path].entryPoint ?? "") === entry;
  const [main, ...chunks] = staticImports(metafile.outputs, Object.keys(metafile.outputs).find(isEntry));
  const firstWasm = [...assets.keys()].filter((name) => /^(starter|dev)-.*\.wasm$/.test(name));
  const scripts = [
    ...firstWasm.map((name) => `<link rel="preload" as="fetch" crossorigin href="assets/${name}">`),
    ...chunks.map((path) => `<link rel="modulepreload" href="${path}">`),
    `<script type="module" src="${main}"></script>`,
  ];
  const html = page
    .replace(STYLESHEET, (_, path) => `<link rel="stylesheet" href="${addAsset(path, stylesheet(path))}">`)
    .replace(ICON, (_, start, path) => start + addAsset(path, readFileSync(source(path))))
    .replace(SCRIPT, () => scripts.join("\n    "));
  return [["index.html", html], ...[...assets].map(([name, contents]) => [`assets/${name}`, contents])];
}

export async function oneFile() {
  const page = readPage();
  const script = await bundleToText("one-file", source(page.match(SCRIPT)[1]), "esm");
  const html = page
    .replace(STYLESHEET, (_, path) => `<style>${stylesheet(path)}</style>`)
    .replace(ICON, (_, start, path) => `${start}data:image/svg+xml;base64,${readFileSync(source(path), "base64")}`)
    .replace(SCRIPT, () => `<script type="module">${script.replaceAll("<!--", "\\x3C!--")}</script>`);
  return [["lince.html", html]];
}
