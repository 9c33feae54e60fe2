import { readdirSync, readFileSync } from "node:fs";

const FOLDER = "www/src/lessons/library";

/** Each lesson's steps by id, as the text of their notes. */
export const LESSONS = Object.fromEntries(
  readdirSync(FOLDER).map((file) => {
    const [, ...steps] = readFileSync(`${FOLDER}/${file}`, "utf8").split(/^@step /m);
    return [file.replace(".lesson", ""), Object.fromEntries(steps.map((step) => [step.split("\n")[0], step]))];
  }),
);

/** All the words of a step in one language, without those of a model inside it. */
export function wordsOf(step, language) {
  const notes = step.replace(/^@model\n.*?^@end$/ms, "").split(/^@/m);
  return notes.filter((note) => note.split(/\s/)[0].endsWith(`.${language}`)).join(" ");
}

export const lessonLink = (id, step = 1) => `page=lessons&lessons.id=${id}&lessons.step=${step}`;

/** Lessons may open on a covered figure, so there may be no first plot to wait for. */
export async function openPage(site, t, hash, options) {
  const page = await site.blank(t, options);
  await page.goto(`${site.url}index.html#${hash}`);
  await page.getByRole("heading", { level: 1 }).waitFor();
  return page;
}
