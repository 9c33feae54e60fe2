import type { ViewEntry } from "../view";

export default {
  id: "study",
  title: { en: "Study", pt: "Estudo" },
  order: 30,
  applies: () => true,
  load: () => import("./view"),
} satisfies ViewEntry as ViewEntry;
