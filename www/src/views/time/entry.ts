import type { ViewEntry } from "../view";

export default {
  id: "time",
  title: { en: "Over time", pt: "Evolução" },
  order: 10,
  applies: () => true,
  starter: true,
  load: () => import("./view"),
} satisfies ViewEntry as ViewEntry;
