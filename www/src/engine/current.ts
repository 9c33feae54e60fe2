/** The instance that answers calls on this thread: on the site the starter build and then the full one. */

/// <reference path="../modules.d.ts" />

import { host } from "lince:build";
import fullGlue from "lince:glue/full";
import starterGlue from "lince:glue/starter";
import fullWasm from "lince:wasm/full";
import starterWasm from "lince:wasm/starter";
import { loadAllNotices } from "../i18n/notices-at-hand";
import { engineError } from "./error";
import type { Instance } from "./instance";
import { load } from "./load";

let current: Instance | undefined;

/** Shares one attempt among all who ask, and forgets a failed one so that asking again retries. */
function shared<T>(start: () => Promise<T>): () => Promise<T> {
  let attempt: Promise<T> | undefined;
  return () => {
    attempt ??= start().catch((error) => {
      attempt = undefined;
      throw error;
    });
    return attempt;
  };
}

export const fullInstance = shared(async () => {
  [current] = await Promise.all([load(fullWasm, fullGlue), host !== "library" && loadAllNotices()]);
  return current;
});

const starterInstance = shared(async () => {
  const starter = await load(starterWasm, starterGlue);
  current ??= starter;
});

/** Makes `models`, `describe`, `simulate`, links and drawing ready. */
export async function startEngine(): Promise<void> {
  if (!current) await (host === "site" ? starterInstance() : fullInstance());
}

/** Makes every binding ready. */
export async function fullEngine(): Promise<void> {
  await fullInstance();
}

/** Runs a binding of crates/wasm, now. Throws a `LinceError`. */
export function call<Response>(name: string, request?: unknown, handle?: unknown): Response {
  if (!current) throw engineError("engine-not-started");
  return current.call(name, request, handle) as Response;
}
