/** Opening a file that may be a table. */

import { openModelFile } from "../app/files";
import type { Shell } from "../app/shell";
import { decodeText } from "../controls";
import { INITIAL_STATE } from "../state/state";
import { importer, sourceOf } from "../views/data/importer";
import { describeOnce, resolve } from "../workbench/setup";
import { open as openWork } from "./work";

/** A line that only a model has: a derivative, a next term or a flow. */
const MODEL_LINE = /^[^#\n]*(['′’]\s*(\(t\))?\s*=|\/\s*dt\s*=|n\s*\+\s*\d\s*[\])}]\s*=|(->|→)[^\n]*:)/m;
const SNIFFED_BYTES = 8192;

function presentDescription({ context, store }: Shell) {
  try {
    return context?.description ?? resolve(store.state).description;
  } catch {
    return describeOnce(INITIAL_STATE.model);
  }
}

export async function open(file: File, shell: Shell): Promise<void> {
  const source = await sourceOf(file);
  // Editors and phones add .txt to anything.
  const start = /\.txt$/i.test(file.name) ? (decodeText(source.bytes.subarray(0, SNIFFED_BYTES)) ?? "") : "";
  if (start.startsWith("lince-work")) return openWork(file, shell);
  if (MODEL_LINE.test(start)) return openModelFile(file, shell);
  shell.mount(importer({ store: shell.store, t: shell.t, description: presentDescription(shell), source }));
}
