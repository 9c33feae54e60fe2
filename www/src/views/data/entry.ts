import type { ViewEntry } from "../view";
import { EXAMPLES, exampleState } from "./examples";

export default {
  id: "data",
  title: { en: "Data", pt: "Dados" },
  order: 70,
  applies: () => true,
  load: () => import("./view"),
  keepsSettings: true,
  // An example or a fit sets the range, which from then on counts in the data's units in every view.
  hidesUnits: ({ settings, attachments, view, start }) =>
    ("data.example" in settings || "table" in attachments) && (view === "data" || start !== null),
  cards: EXAMPLES.map((example) => ({
    id: example.id,
    title: example.title,
    about: example.about,
    keywords: { en: "real data, fit, least squares", pt: "dados reais, ajuste, mínimos quadrados" },
    state: { ...exampleState(example), settings: { "data.example": example.id } },
    figure: async () => (await import("./thumbnail")).thumbnail(example),
  })),
} satisfies ViewEntry as ViewEntry;
