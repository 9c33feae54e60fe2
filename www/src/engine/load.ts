/** Gets the wasm, from a file on the site or from the script itself elsewhere, and compiles it. */

import { host } from "lince:build";
import { engineError } from "./error";
import { Instance, type MakeGlue } from "./instance";
import { unzip } from "./unzip";

export async function load(source: string, makeGlue: MakeGlue): Promise<Instance> {
  if (typeof WebAssembly !== "object") throw engineError("no-webassembly");
  try {
    // Compiled from bytes, because streaming refuses a host that does not know wasm's MIME type.
    const bytes = await (host === "site" ? download(source) : unzip(source));
    return await Instance.start(await WebAssembly.compile(bytes), makeGlue);
  } catch (error) {
    throw engineError(canCompile() ? "engine-not-loaded" : "no-webassembly", error);
  }
}

async function download(address: string): Promise<ArrayBuffer> {
  const response = await fetch(new URL(address, import.meta.url));
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}`);
  return response.arrayBuffer();
}

/** A content security policy can leave WebAssembly defined but refuse even the empty module. */
function canCompile(): boolean {
  try {
    new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
    return true;
  } catch {
    return false;
  }
}
