import { buildSync } from "esbuild";

/** Imports a module of www/src that needs neither a browser nor the engine. */
export function importSource(path) {
  const [{ text }] = buildSync({
    entryPoints: [`www/src/${path}`],
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);
}
