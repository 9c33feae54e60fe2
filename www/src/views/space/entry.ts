import type { ViewEntry } from "../view";

const keywords = {
  en: "space, diffusion, travelling wave, front, invasion, Fisher, KPP",
  pt: "espaço, difusão, onda viajante, frente, invasão, Fisher, KPP",
};

export default {
  id: "space",
  title: { en: "Space", pt: "Espaço" },
  order: 80,
  applies: ({ variables }) => variables.length === 1,
  load: () => import("./view"),
  cards: [
    {
      id: "invasion",
      title: { en: "An invasion wave", pt: "Uma onda de invasão" },
      about: {
        en: "A species that grows and wanders takes over a coast at a steady speed: the Fisher–KPP front.",
        pt: "Uma espécie que cresce e se dispersa ocupa uma costa a velocidade constante: a frente de Fisher–KPP.",
      },
      keywords,
      state: { model: "verhulst" },
      figure: async () => (await import("./figures")).card("verhulst", {}, { end: 30, length: 50, patch: 3 }),
    },
    {
      id: "bistable",
      title: { en: "A front that can retreat", pt: "Uma frente que pode recuar" },
      about: {
        en: "Where small groups die out, a high enough threshold stops the invasion and then turns it back.",
        pt: "Quando os grupos pequenos se extinguem, um limiar suficientemente alto trava a invasão e depois fá-la recuar.",
        br: "Quando os grupos pequenos se extinguem, um limiar suficientemente alto freia a invasão e depois a faz recuar.",
      },
      keywords,
      state: { model: "allee", params: { P: 100 }, settings: { "space.patch": "0.3" } },
      figure: async () => (await import("./figures")).card("allee", {}, { end: 50, length: 40, patch: 8 }),
    },
  ],
} satisfies ViewEntry as ViewEntry;
