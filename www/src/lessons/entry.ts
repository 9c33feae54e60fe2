import type { Opener, PageEntry } from "../app/shell";

export const lessonsPage: PageEntry = {
  id: "lessons",
  title: { en: "Lessons", pt: "Lições" },
  order: 20,
  load: () => import("./page"),
};

export const lessonOpener: Opener = {
  extensions: [".lesson", ".lesson.txt"],
  open: async (file, shell) => (await import("./open")).openLessonFile(file, shell),
};
