/** The File menu's items and the openers for work and tables. What they do loads when it is first used. */

import type { Action, Opener } from "../app/shell";
import { fullEngine } from "../engine";

const load = async <Module>(module: Promise<Module>) => (await Promise.all([module, fullEngine()]))[0];

export const saveWork: Action = {
  title: { en: "Save the work", pt: "Guardar o trabalho", br: "Salvar o trabalho" },
  icon: "download",
  order: 5,
  applies: ({ store }) => store.state.page === null,
  run: async (shell) => (await load(import("./work"))).save(shell),
};

export const exportResults: Action = {
  title: { en: "Export CSV, code or diagram…", pt: "Exportar CSV, código ou diagrama…" },
  icon: "share",
  order: 20,
  applies: ({ context }) => context !== undefined,
  run: async (shell) => (await load(import("./exporter"))).show(shell),
};

export const workOpener: Opener = {
  extensions: [".lincework"],
  open: async (file, shell) => (await load(import("./work"))).open(file, shell),
};

export const tableOpener: Opener = {
  extensions: [".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xls", ".ods"],
  open: async (file, shell) => (await load(import("./table"))).open(file, shell),
};
