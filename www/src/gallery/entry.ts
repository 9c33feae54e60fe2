import type { PageEntry } from "../app/shell";

export default {
  id: "models",
  title: { en: "Models", pt: "Modelos" },
  order: 10,
  starter: true,
  load: () => import("./gallery"),
} satisfies PageEntry as PageEntry;
