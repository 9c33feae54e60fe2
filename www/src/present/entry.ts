import type { Action } from "../app/shell";

/**
 * Fired on the window when a presenter clicks, with 1 or −1 as its detail. A view or page that has a step of its own
 * to take cancels it.
 */
export const ADVANCE = "lince-advance";

export const present: Action = {
  title: { en: "Present", pt: "Apresentar" },
  icon: "present",
  order: 10,
  applies: ({ store }) => [null, "lessons"].includes(store.state.page),
  async run(shell) {
    // Asked for at once, while the click still counts. Where it is refused, the window serves.
    document.documentElement.requestFullscreen?.().catch(() => {});
    const { Presenter } = await import("./presenter");
    shell.mount(new Presenter(shell));
  },
};
