import type { Action } from "../app/shell";

export const share: Action = {
  title: { en: "Share", pt: "Partilhar", br: "Compartilhar" },
  icon: "share",
  order: 90,
  async run(shell) {
    const { ShareDialog } = await import("./dialog");
    shell.mount(new ShareDialog(shell));
  },
};
