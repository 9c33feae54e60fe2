/** The script of a worker: it runs one binding at a time. */

import makeGlue from "lince:glue/full";
import type { Notice } from "../api/types";
import { toNotice } from "./error";
import { Instance } from "./instance";

export interface Job {
  module: WebAssembly.Module;
  name: string;
  request: unknown;
}

export type Report = { done: number; partial: unknown } | { response: unknown } | { notice: Notice };

let instance: Instance | undefined;

function report(message: Report): void {
  postMessage(message, { transfer: [...buffersIn(message, new Set())] });
}

function buffersIn(value: unknown, found: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (typeof value === "object" && value !== null) for (const item of Object.values(value)) buffersIn(item, found);
  return found;
}

addEventListener("message", async ({ data: { module, name, request } }: MessageEvent<Job>) => {
  try {
    instance ??= await Instance.start(module, makeGlue);
    report({ response: instance.call(name, request, undefined, (done, partial) => report({ done, partial })) });
  } catch (error) {
    report({ notice: toNotice(error) });
  }
});

addEventListener("messageerror", () => report({ notice: toNotice("the job could not be read") }));
