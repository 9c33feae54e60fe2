import type { ViewEntry } from "../view";

export default {
  id: "sweep",
  title: { en: "Sweeps", pt: "Varrimentos", br: "Varreduras", school: { en: "What if…?", pt: "E se…?" } },
  order: 60,
  applies: () => true,
  load: () => import("./view"),
  cards: [
    {
      id: "hydra",
      title: { en: "Catch more, have more", pt: "Pescar mais e ter mais peixe" },
      about: {
        en: "The hydra effect: up to a point, the larger the catch, the larger the population at equilibrium.",
        pt: "O efeito hidra: até certo ponto, quanto maior é a captura, maior é a população no equilíbrio.",
      },
      keywords: { en: "sweep, harvest, Ricker, hydra", pt: "varrimento, captura, Ricker, hidra" },
      state: {
        model: "ricker-harvest",
        settings: { "sweep.show": "outcome", "sweep.parameter": "gamma", "sweep.outcome": "equilibrium" },
      },
      figure: async () => (await import("./figures")).hydraCard(),
    },
    {
      id: "threshold-map",
      title: { en: "The map of an epidemic", pt: "O mapa de uma epidemia" },
      about: {
        en: "The peak for every rate of transmission and of recovery, and the line R₀ = 1 beyond which there is no outbreak.",
        pt: "O pico para cada taxa de transmissão e de recuperação, e a linha R₀ = 1, para lá da qual não há surto.",
      },
      keywords: { en: "sweep, heat map, threshold, R0", pt: "varrimento, mapa de calor, limiar, R0" },
      state: { model: "sir-frequency", settings: { "sweep.show": "map" } },
      figure: async () => (await import("./figures")).thresholdCard(),
    },
  ],
} satisfies ViewEntry as ViewEntry;
