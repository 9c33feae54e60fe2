/** Which steps the reader has done. It is kept in the browser, or for this visit where storage is refused. */

import type { Lesson } from "../api/lesson";
import { recall, remember } from "../state/storage";

const KEY = "lessons.v1";

/** The ids of steps, by lesson. */
type Record = Map<string, string[]>;

let unstored: Record | undefined;

function load(): Record {
  const entries = Object.entries(Object(recall(KEY)) as object).filter(([, steps]) => Array.isArray(steps));
  return unstored ?? new Map(entries);
}

export class Progress {
  readonly #key: string;
  readonly #lesson: Lesson;

  /** A lesson of one's own has no id, and goes by its title, so that mending a step loses nothing. */
  constructor(lesson: Lesson, id: string | undefined) {
    this.#key = id ?? `own ${Object.values(lesson.title)[0]}`;
    this.#lesson = lesson;
  }

  /** For each step, in order. */
  get done(): boolean[] {
    const ids = load().get(this.#key) ?? [];
    return this.#lesson.steps.map(({ id }) => ids.includes(id));
  }

  finish(index: number): void {
    if (this.done[index]) return;
    const { done } = this;
    this.#save(this.#lesson.steps.filter((_, other) => done[other] || other === index).map(({ id }) => id));
  }

  clear(): void {
    this.#save([]);
  }

  #save(ids: string[]): void {
    const record = load().set(this.#key, ids);
    unstored = remember(KEY, Object.fromEntries(record)) ? undefined : record;
  }
}
