import type { PageEntry } from "../app/shell";

export const teachersPage: PageEntry = {
  id: "teachers",
  title: { en: "Teachers", pt: "Professores" },
  order: 30,
  load: () => import("./page"),
};
