/** Opening and saving a model's text. */

import { decodeText, fileStem, saveFile } from "../controls";
import { withModel } from "../workbench/open-model";
import { textOf } from "../workbench/setup";
import { M } from "./messages";
import type { Action, Shell } from "./shell";

/** The engine refuses a text past 64 kB, and in UTF-16 such a text takes twice that. */
const LARGEST_FILE = 2 * 64 * 1024 + 2;

export async function openModelFile(file: File, { store, t, notify }: Shell): Promise<void> {
  const text = file.size > LARGEST_FILE ? undefined : decodeText(new Uint8Array(await file.arrayBuffer()));
  if (!text?.trim()) return notify(t(M.notAModel, { name: file.name }), "error");
  store.set(withModel(store.state, text.endsWith("\n") ? text : `${text}\n`, { editing: true }));
}

export const saveModel: Action = {
  title: M.saveModel,
  icon: "download",
  order: 10,
  applies: ({ store }) => store.state.page === null,
  run({ store: { state }, context }) {
    // While the editor shows an error, what was typed is saved, and not the last model that ran.
    const model = state.preset !== null && context ? context.model : state.model;
    saveFile(`${fileStem(context?.title ?? "")}.lince`, textOf(model));
  },
};
