import type { ViewEntry } from "../view";

export default {
  id: "methods",
  title: { en: "Methods", pt: "Métodos", school: { en: "Step by step", pt: "Passo a passo" } },
  order: 70,
  applies: ({ kind }) => kind === "continuous",
  load: () => import("./view"),
  cards: [
    {
      id: "euler-spiral",
      title: { en: "Euler spirals out", pt: "A espiral de Euler" },
      about: {
        en: "Lynxes and rabbits go round a closed cycle, but Euler's method misses it a little more on every turn.",
        pt: "Linces e coelhos percorrem um ciclo fechado, mas o método de Euler afasta-se dele um pouco mais a cada volta.",
        br: "Linces e coelhos percorrem um ciclo fechado, mas o método de Euler se afasta dele um pouco mais a cada volta.",
      },
      keywords: { en: "numerical methods, Runge–Kutta, error", pt: "métodos numéricos, Runge–Kutta, erro" },
      state: {
        model: "lotka-volterra",
        settings: { "methods.show": "plane", "methods.step": "0.05", "methods.hide": "heun,rk4,mickens" },
      },
      figure: async (t) => (await import("./figures")).spiralCard(t),
    },
  ],
} satisfies ViewEntry as ViewEntry;
