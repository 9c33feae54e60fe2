/** Columns of numbers cross the wasm boundary as bytes, in one block; these put them in and out of that form. */

import { engineError } from "./error";

const DEEPEST = 64;

/** Copies a request, with each Float64Array as its bytes. */
export function pack(value: unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (depth > DEEPEST) throw engineError("bad-request", "it contains itself");
  if (Array.isArray(value)) return value.map((item) => pack(item, depth + 1));
  if (ArrayBuffer.isView(value)) return packView(value);
  const tag = tagOf(value);
  if (tag === "ArrayBuffer") return new Uint8Array(value as ArrayBuffer);
  const copy: Record<string, unknown> = Object.create(null);
  for (const [key, item] of tag === "Map" ? (value as Map<string, unknown>) : Object.entries(value)) {
    if (item !== undefined) copy[key] = pack(item, depth + 1);
  }
  return copy;
}

function packView(view: ArrayBufferView): unknown {
  const tag = tagOf(view);
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  if (tag === "Uint8Array" || tag === "DataView") return bytes;
  const numbers = view as Float64Array;
  if (tag !== "Float64Array") return Array.from(numbers);
  // Rust that asks for a list rather than for `Floats` iterates, and must meet numbers rather than bytes.
  return Object.assign(bytes, { [Symbol.iterator]: () => numbers.values() });
}

/** Unlike `instanceof`, this knows values made in another frame. */
function tagOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
}

/** Turns each block of bytes in a response into a Float64Array, in place. */
export function unpack(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Uint8Array) return new Float64Array(value.buffer, value.byteOffset, value.length / 8);
  const fields = value as Record<string, unknown>;
  for (const key in fields) {
    if (typeof fields[key] === "object") fields[key] = unpack(fields[key]);
  }
  return value;
}
