import type { Description } from "../../api/types";
import type { ViewEntry } from "../view";

/** Where nothing refills the susceptible, every state without infection is an equilibrium, and none is a branch. */
function burnsOut({ flows, infected }: Description): boolean {
  const sources = flows
    .filter(({ to }) => infected.some((name) => name in to))
    .flatMap(({ from }) => Object.keys(from));
  return sources.some((name) => !infected.includes(name) && flows.every(({ to }) => !(name in to)));
}

export default {
  id: "bifurcation",
  title: { en: "Bifurcations", pt: "Bifurcações", school: { en: "In the long run", pt: "A longo prazo" } },
  order: 50,
  applies: (model) =>
    model.parameters.length > 0 &&
    !burnsOut(model) &&
    (model.autonomous || (model.kind === "discrete" && model.events.length === 0)),
  load: () => import("./view"),
  cards: [
    {
      id: "road-to-chaos",
      title: { en: "The road to chaos", pt: "O caminho para o caos" },
      about: {
        en: "An equilibrium splits into a cycle of 2, then 4, then 8… Zoom in, and the whole picture is there again.",
        pt: "Um equilíbrio dá lugar a um ciclo de 2, depois de 4, de 8… Amplie, e a figura inteira volta a aparecer.",
      },
      keywords: {
        en: "bifurcation, orbit diagram, Feigenbaum, Lyapunov, period doubling",
        pt: "bifurcação, diagrama de órbitas, Feigenbaum, Lyapunov, duplicação de período",
      },
      state: { model: "logistic-map", settings: { "bifurcation.from": "2.6" } },
      figure: async () => (await import("./figures")).chaosCard(),
    },
  ],
} satisfies ViewEntry as ViewEntry;
