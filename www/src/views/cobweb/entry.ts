import type { ViewEntry } from "../view";

export default {
  id: "cobweb",
  title: { en: "Cobweb", pt: "Teia de aranha" },
  order: 25,
  applies: ({ variables, kind, autonomous }) => variables.length === 1 && kind === "discrete" && autonomous,
  load: () => import("./view"),
  cards: [
    {
      id: "cobweb-chaos",
      title: { en: "The web of chaos", pt: "A teia do caos" },
      about: {
        en: "Up to the curve, across to the diagonal, and again: a sequence drawn term by term, which never settles.",
        pt: "Até à curva, depois até à diagonal, e outra vez: uma sucessão desenhada termo a termo, que nunca assenta.",
        br: "Até a curva, depois até a diagonal, e outra vez: uma sequência desenhada termo a termo, que nunca se estabiliza.",
      },
      keywords: { en: "cobweb, logistic map, iteration", pt: "teia de aranha, aplicação logística, iteração" },
      state: { model: "logistic-map", params: { rho: 3.9 }, end: 80 },
      figure: async (t) => (await import("./figure")).chaosCard(t),
    },
  ],
} satisfies ViewEntry as ViewEntry;
