import type { Action } from "../app/shell";

export const share: Action = {
  title: { en: "Share", pt: "Partilhar", br: "Compartilhar" },
  icon: "share",
  order: 90,
  run: async (shell) => (await import("./dialog")).openShare(shell),
};
