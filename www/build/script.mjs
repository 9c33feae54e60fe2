/** Bundles TypeScript for one host, and supplies the `lince:` modules that www/src/modules.d.ts declares. */

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import * as esbuild from "esbuild";

export const mode = { dev: process.argv.includes("--dev") };

const GENERATED = "www/generated";
const TEXT_FILES = [".css", ".lince", ".lesson", ".md", ".txt", ".csv"];
const BINARY_FILES = [".woff2", ".svg", ".png"];

export const fingerprint = (contents) => createHash("sha256").update(contents).digest("hex").slice(0, 10);

/** Only the released site has a starter build. */
const variantFor = (host, wanted) => (mode.dev ? "dev" : host === "site" ? wanted : "full");

function glue(variant) {
  const script = readFileSync(`${GENERATED}/${variant}.js`, "utf8");
  // The parameter hides `document`, in which the glue would look for its own address.
  return `export default function (document) { ${script}\n return wasm_bindgen; }`;
}

const wasmFile = (variant) => `${GENERATED}/${variant}${mode.dev ? "_bg.wasm" : ".lzma"}`;

/** Long strings go in after bundling, which spares esbuild from parsing and mapping megabytes. */
const placeholder = (variant) => `<<${variant} wasm>>`;

let workerScript;

async function virtualModule(host, path, assets) {
  const [kind, wanted] = path.slice("lince:".length).split("/");
  const variant = variantFor(host, wanted);
  const exportText = (text) => `export default ${JSON.stringify(text)};`;
  const exportAsset = (stem, extension, contents) => {
    const name = `${stem}-${fingerprint(contents)}.${extension}`;
    assets.set(name, contents);
    return exportText(`./${name}`);
  };
  if (kind === "build") return `export const host = ${JSON.stringify(host)};`;
  if (kind === "worker") {
    workerScript ??= bundleToText("library", "www/src/engine/worker.ts", "iife");
    return host === "site" ? exportAsset("worker", "js", await workerScript) : exportText(await workerScript);
  }
  if (wanted === "starter" && variant !== "starter") return `export { default } from "lince:${kind}/full";`;
  if (kind === "glue") return glue(variant);
  if (host !== "site") return exportText(placeholder(variant));
  // Every server will send a .bin file, and none tries to unpack it.
  return exportAsset(variant, mode.dev ? "wasm" : "bin", readFileSync(wasmFile(variant)));
}

/** Returns esbuild's result, with `assets`: the other files that the site's scripts refer to, by name. */
export async function bundle(host, { plugins = [], ...options }) {
  const assets = new Map();
  const plugin = {
    name: "lince",
    setup(build) {
      build.onResolve({ filter: /^lince:/ }, ({ path }) => ({ path, namespace: "lince", sideEffects: false }));
      build.onLoad({ filter: /./, namespace: "lince" }, async ({ path }) => ({
        contents: await virtualModule(host, path, assets),
      }));
    },
  };
  const result = await esbuild.build({
    bundle: true,
    write: false,
    minify: !mode.dev,
    target: "es2022",
    charset: "utf8",
    legalComments: "eof",
    logLevel: "warning",
    plugins: [plugin, ...plugins],
    loader: Object.fromEntries([
      ...TEXT_FILES.map((extension) => [extension, "text"]),
      ...BINARY_FILES.map((extension) => [extension, host === "site" ? "file" : "dataurl"]),
    ]),
    ...options,
  });
  return { ...result, assets };
}

/** One script with everything inside it. */
export async function bundleToText(host, entry, format) {
  const { outputFiles } = await bundle(host, {
    entryPoints: [entry],
    format,
    // Here every address is a data URL, which needs a base only in form.
    define: { "import.meta.url": '"file:///"' },
    // A host may serve the script as anything but UTF-8.
    charset: "ascii",
  });
  const variant = variantFor(host, "full");
  return outputFiles[0].text.replace(placeholder(variant), () => readFileSync(wasmFile(variant), "base64"));
}
