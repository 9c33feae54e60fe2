import type { ViewEntry } from "../view";

const keywords = {
  en: "random, stochastic, Gillespie, probability, extinction",
  pt: "aleatório, estocástico, Gillespie, probabilidade, extinção, acaso",
};

export default {
  id: "chance",
  title: { en: "Chance", pt: "Acaso" },
  order: 40,
  applies: ({ kind, flows }) => kind === "continuous" && flows.length > 0,
  load: () => import("./view"),
  cards: [
    {
      id: "one-case",
      title: { en: "One case: outbreak or not?", pt: "Um só caso: surto ou não?" },
      about: {
        en: "The equations promise an epidemic. Counted person by person, it often dies out before it starts.",
        pt: "As equações prometem uma epidemia. Contada pessoa a pessoa, muitas vezes extingue-se antes de começar.",
        br: "As equações prometem uma epidemia. Contada pessoa a pessoa, muitas vezes ela se extingue antes de começar.",
      },
      keywords,
      state: { model: "sir-frequency" },
      figure: async () => (await import("./figures")).card("sir-frequency", "I"),
    },
    {
      id: "small-populations",
      title: { en: "Small populations vanish", pt: "Populações pequenas desaparecem" },
      about: {
        en: "By the equations, lynxes and rabbits take turns for ever. With only a few of each, bad luck ends the cycle.",
        pt: "Segundo as equações, linces e coelhos alternam para sempre. Com poucos de cada, o azar acaba com o ciclo.",
      },
      keywords,
      state: { model: "lotka-volterra", end: 10, settings: { "chance.variable": "Q", "chance.show": "extinction" } },
      figure: async () => (await import("./figures")).card("lotka-volterra", "Q", 10),
    },
  ],
} satisfies ViewEntry as ViewEntry;
