import type { ViewEntry } from "../view";

export default {
  id: "phase",
  title: { en: "Phase portrait", pt: "Retrato de fase", school: { en: "Paths", pt: "Trajetórias" } },
  order: 20,
  applies: ({ variables, kind, autonomous }) => variables.length > 1 || (kind === "continuous" && autonomous),
  load: () => import("./view"),
  cards: [
    {
      id: "separatrix",
      title: { en: "The start decides", pt: "O ponto de partida decide" },
      about: {
        en: "Two species compete and only one can stay. A single curve divides the starts from which each one wins.",
        pt: "Duas espécies competem e só uma pode ficar. Uma curva separa os pontos de partida que dão a vitória a cada uma.",
      },
      keywords: { en: "phase plane, separatrix, saddle, nullclines", pt: "plano de fase, separatriz, sela, isóclinas" },
      state: { model: "competition", params: { c: 0.5, d: 0.25, l: 0.75 }, settings: { "phase.fill": "1" } },
      figure: async (t) => (await import("./plane")).separatrixCard(t),
    },
  ],
} satisfies ViewEntry as ViewEntry;
