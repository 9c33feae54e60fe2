/** The whole state as one file. */

import { MOST_WORK_BYTES, readWork, writeWork } from "../api/export";
import type { Shell } from "../app/shell";
import { fileStem, saveFile } from "../controls";
import { fieldsOf, stateFrom } from "../state/link";
import { mend } from "../workbench/mend";
import { M } from "./messages";

export function save({ store, context }: Shell): void {
  // The language and the colours are the reader's, and not part of the work.
  const fields = fieldsOf({ ...store.state, lang: null, theme: null, embed: false });
  saveFile(`${fileStem(context?.title ?? "")}.lincework`, writeWork(fields), "application/octet-stream");
}

/** Throws, with nothing changed, where the file is not whole. */
export async function open(file: File, { store, t, notify }: Shell): Promise<void> {
  const { fields, warnings } = readWork(await file.slice(0, MOST_WORK_BYTES + 1).arrayBuffer());
  const { lang, theme } = store.state;
  const { state, dropped } = mend(stateFrom(fields, { lang, theme, level: "university" }));
  store.set({ ...state, lang, theme, embed: store.state.embed });
  for (const warning of warnings) notify(warning, "warning");
  if (dropped.length) notify(t(M.dropped, { parts: dropped.join(", ") }), "warning");
}
