import type { Action } from "../app/shell";
import { fullEngine } from "../engine";

export const share: Action = {
  title: { en: "Share", pt: "Partilhar", br: "Compartilhar" },
  icon: "share",
  order: 90,
  async run(shell) {
    // Only the full engine compresses long links; without it they are longer, but work.
    const [{ openShare }] = await Promise.all([import("./dialog"), fullEngine().catch(() => {})]);
    openShare(shell);
  },
};
