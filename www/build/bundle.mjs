/**
 * Writes dist/ from www and the wasm in www/generated. With --dev it skips minifying, the service worker and the type
 * declarations; with --package it writes only the files of the npm package.
 */

import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pages } from "./page.mjs";
import { bundleToText, mode } from "./script.mjs";

const API = "www/src/api/index.ts";
const ELEMENT = "www/src/element/index.ts";
const { dev } = mode;
const packageOnly = process.argv.includes("--package");

async function declarations() {
  const { generateDtsBundle } = await import("dts-bundle-generator");
  const entry = { filePath: API, output: { noBanner: true, exportReferencedTypes: false } };
  return [["lince.d.ts", generateDtsBundle([entry], { preferredConfigPath: "tsconfig.json" })[0]]];
}

const script = async (name, host, entry, format) => [[name, await bundleToText(host, entry, format)]];

const outputs = await Promise.all([
  script("lince.js", "library", API, "esm"),
  // A classic script runs from any origin without CORS, and also runs as a module.
  existsSync(ELEMENT) ? script("lince-element.js", "element", ELEMENT, "iife") : [],
  packageOnly || !existsSync("www/index.html") ? [] : pages(),
  dev ? [] : declarations(),
]).catch((error) => {
  // esbuild has already printed its own errors.
  if (!error.errors) console.error(error);
  process.exit(1);
});

if (!packageOnly) rmSync("dist", { recursive: true, force: true });
for (const [path, contents] of outputs.flat()) {
  mkdirSync(dirname(join("dist", path)), { recursive: true });
  writeFileSync(join("dist", path), contents);
}
console.error(`Wrote dist/${dev ? " for development" : ""}`);
