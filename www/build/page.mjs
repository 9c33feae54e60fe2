/** Makes the hosted site and the one-file page from www/index.html. */

import { readFileSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { bundle, bundleToText, fingerprint, mode } from "./script.mjs";

const { dev } = mode;
const SCRIPT = /<script type="module" src="([^"]+)"><\/script>/;
const STYLESHEET = /<link rel="stylesheet" href="([^"]+)"\s*\/?>/g;
const ICON = /(<link rel="icon"[^>]* href=")(?!data:)([^"]+)/g;
const SERVICE_WORKER = "service-worker.js";

const source = (path) => join("www", path);

/** A stylesheet, or one of the small scripts in www/src/boot with its constants filled in. */
function small(path, constants = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const loader = { ".woff2": "dataurl", ".svg": "dataurl" };
  const options = { entryPoints: [source(path)], bundle: true, minify: true, write: false, loader, define };
  return esbuild.buildSync({ ...options, ...(path.endsWith(".ts") && { target: "es2017" }) }).outputFiles[0].text;
}

/** The scripts that must load before an output can run, itself included. */
function staticImports(outputs, path, found = new Set()) {
  found.add(path);
  for (const imported of outputs[path].imports) {
    if (imported.kind === "import-statement") staticImports(outputs, imported.path, found);
  }
  return found;
}

/**
 * esbuild makes a chunk for each set of lazy modules that share code, which would cut the first script into dozens of
 * files. When every lazy module also imports the entry, which has run by then, all that code stays in one.
 */
async function splitScripts(entry) {
  const options = { entryPoints: [entry], format: "esm", splitting: true, outdir: "assets", metafile: true };
  const { outputs } = (await bundle("site", { ...options, minify: false, logLevel: "error" })).metafile;
  const lazy = Object.values(outputs).flatMap(({ entryPoint }) => (entryPoint ? [resolve(entryPoint)] : []));
  const importEntry = ({ path }) => {
    if (!lazy.includes(path) || path === resolve(entry)) return undefined;
    return { loader: "ts", contents: `${readFileSync(path, "utf8")}\nimport ${JSON.stringify(resolve(entry))};` };
  };
  const plugin = { name: "one-first-chunk", setup: (build) => build.onLoad({ filter: /\.ts$/ }, importEntry) };
  return bundle("site", { ...options, entryNames: "[name]-[hash]", sourcemap: dev, plugins: [plugin] });
}

async function site(page, entry, wholeScript) {
  const { outputFiles, metafile, assets } = await splitScripts(entry);
  for (const file of outputFiles) assets.set(basename(file.path), file.contents);
  const addAsset = (path, contents) => {
    const name = `${basename(path, extname(path))}-${fingerprint(contents)}${extname(path)}`;
    assets.set(name, contents);
    return `assets/${name}`;
  };

  // Naming the first files at the start lets them download side by side rather than one after another.
  const isEntry = (path) => join(metafile.outputs[path].entryPoint ?? "") === entry;
  const [main, ...chunks] = staticImports(metafile.outputs, Object.keys(metafile.outputs).find(isEntry));
  const wasm = `assets/${[...assets.keys()].find((name) => /^(starter|dev)-\w+\.(bin|wasm)$/.test(name))}`;
  const whole = addAsset("whole.js", await wholeScript);
  const FILES = { main, chunks, wasm, whole, serviceWorker: dev ? undefined : SERVICE_WORKER };
  const start = addAsset("start.js", small("src/boot/site.ts", { FILES }));
  const html = page
    .replace(STYLESHEET, (_, path) => `<link rel="stylesheet" href="${addAsset(path, small(path))}">`)
    .replace(ICON, (_, before, path) => before + addAsset(path, readFileSync(source(path))))
    .replace(SCRIPT, `<script defer src="${start}"></script>`);

  const files = [...assets].map(([name, contents]) => [`assets/${name}`, contents]);
  const kept = files.map(([path]) => path).filter((path) => path !== whole);
  const RELEASE = { id: fingerprint(html), start, files: kept.sort() };
  const offline = dev ? [] : [[SERVICE_WORKER, small("src/boot/service-worker.ts", { RELEASE })]];
  return [...files, ["index.html", html], ...offline];
}

function oneFile(page, script) {
  const packed = gzipSync(script, { level: dev ? 1 : 9 }).toString("base64");
  const scripts = `<script id="lince-packed" type="application/gzip">${packed}</script>
    <script type="module">${small("src/boot/one-file.ts")}</script>`;
  return page
    .replace(STYLESHEET, (_, path) => `<style>${small(path)}</style>`)
    .replace(ICON, (_, before, path) => `${before}data:image/svg+xml;base64,${readFileSync(source(path), "base64")}`)
    .replace(SCRIPT, () => scripts);
}

/** Gives each file as [path, contents]. */
export async function pages() {
  const page = readFileSync("www/index.html", "utf8");
  const entry = source(page.match(SCRIPT)[1]);
  const wholeScript = bundleToText("one-file", entry, "iife");
  const [files, script] = await Promise.all([site(page, entry, wholeScript), wholeScript]);
  return [...files, ["lince.html", oneFile(page, script)]];
}
