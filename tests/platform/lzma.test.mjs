import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { transformSync } from "esbuild";
import { RELEASE_ONLY } from "../support/build.mjs";

const { code } = transformSync(readFileSync("www/src/engine/lzma.ts", "utf8"), { loader: "ts" });
const { unlzma } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

test("the wasm unpacks to just what was packed", RELEASE_ONLY, async () => {
  for (const variant of ["starter", "full"]) {
    const unpacked = await unlzma(readFileSync(`www/generated/${variant}.lzma`));
    assert.ok(readFileSync(`www/generated/${variant}_bg.wasm`).equals(unpacked));
  }
});

test("a download unpacks alike however it is cut into pieces", RELEASE_ONLY, async () => {
  const file = readFileSync("www/generated/starter.lzma");
  function* pieces() {
    for (let [at, size] = [0, 1]; at < file.length; at += size, size = ((7 * size) % 5003) + 1)
      yield file.subarray(at, at + size);
  }
  assert.ok(readFileSync("www/generated/starter_bg.wasm").equals(await unlzma(ReadableStream.from(pieces()))));
});

test("a download cut short, or a web page in its place, is refused", RELEASE_ONLY, async () => {
  await assert.rejects(unlzma(readFileSync("www/generated/starter.lzma").subarray(0, 50_000)), /cut short/);
  await assert.rejects(unlzma(Buffer.from("<!doctype html><title>Sign in to the wifi</title>")), /not the file/);
});
