/** Gets the wasm, from a file on the site or from the script itself elsewhere, and compiles it. */

import { host } from "lince:build";
import { fromBase64 } from "./base64";
import { engineError } from "./error";
import { Instance, type MakeGlue } from "./instance";
import { unlzma } from "./lzma";

export async function load(source: string, makeGlue: MakeGlue): Promise<Instance> {
  if (typeof WebAssembly !== "object") throw engineError("no-webassembly");
  try {
    const bytes = host === "site" ? await download(source) : await unpack(fromBase64(source));
    return await Instance.start(await WebAssembly.compile(bytes), makeGlue);
  } catch (error) {
    throw engineError(canCompile() ? "engine-not-loaded" : "no-webassembly", error);
  }
}

/** A development build is plain wasm, which starts with a zero. */
const unpack = (file: Uint8Array<ArrayBuffer>) => (file[0] === 0 ? file : unlzma(file));

async function download(address: string): Promise<BufferSource> {
  const response = await fetch(new URL(address, import.meta.url));
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}`);
  return response.body && !address.endsWith(".wasm") ? unlzma(response.body) : response.arrayBuffer();
}

/** An empty module, but for one function type that takes a SIMD vector. */
const PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];

/** WebAssembly can be defined, and yet be too old or refused by a content security policy. */
function canCompile(): boolean {
  try {
    new WebAssembly.Module(Uint8Array.from(PROBE));
    return true;
  } catch {
    return false;
  }
}
