/** What the bundler (www/build) makes of imports that are not TypeScript. */

declare module "lince:build" {
  /** Which output this code is part of: the hosted site, lince.html, lince-element.js or lince.js. */
  export const host: "site" | "one-file" | "element" | "library";
}

declare module "lince:glue/*" {
  /** Makes a fresh copy of wasm-bindgen's glue. */
  const makeGlue: import("./engine/instance").MakeGlue;
  export default makeGlue;
}

declare module "lince:wasm/*" {
  /** On the site, the file's address from the importing script; elsewhere, the file in base 64. */
  const wasm: string;
  export default wasm;
}

declare module "lince:worker" {
  /** On the site, the script's address from the importing script; elsewhere, the script. */
  const worker: string;
  export default worker;
}

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.lince" {
  const text: string;
  export default text;
}

declare module "*.lesson" {
  const text: string;
  export default text;
}

declare module "*.md" {
  const text: string;
  export default text;
}

declare module "*.txt" {
  const text: string;
  export default text;
}

declare module "*.csv" {
  const text: string;
  export default text;
}

/** Read these with `new URL(address, import.meta.url)`: files on the site, data URLs elsewhere. */
declare module "*.woff2" {
  const address: string;
  export default address;
}

declare module "*.svg" {
  const address: string;
  export default address;
}

declare module "*.png" {
  const address: string;
  export default address;
}
