/** A study as plain data, so that the page, the HTML file and the LaTeX file say the same. */

import type { Analysis } from "../../api/study";
import type { Description, Formula } from "../../api/types";
import type { Figure } from "../../figure/spec";
import type { Message, Translator } from "../../i18n";
import type { Typesetter } from "./typeset";

export type Maths = Pick<Formula, "mathml" | "latex">;

/** Running text. Its strings may be the user's, and are never markup. */
export type Inline = readonly (string | Maths)[];

export type Tone = "good" | "bad" | "neutral";

export type Block =
  | { kind: "text" | "aside"; text: Inline }
  | { kind: "lines"; lines: readonly Maths[] }
  | { kind: "diagram" }
  | { kind: "figures"; figures: readonly Figure[] }
  | { kind: "cards"; cards: readonly Card[] }
  | { kind: "facts"; facts: readonly (readonly [name: Inline, value: Inline])[] };

export interface Card {
  title: Inline;
  badge?: { text: string; tone: Tone };
  blocks: readonly Block[];
}

export interface Step {
  id: string;
  title: string;
  /** What to try first, while the step is hidden. */
  task: string;
  blocks: readonly Block[];
}

/** What a step is written from. */
export interface Subject {
  t: Translator;
  set: Typesetter;
  description: Description;
  analysis: Analysis;
  isSchool: boolean;
  isDiscrete: boolean;
  /** A message with formulas or text in its places. */
  say(message: Message, args?: Record<string, string | number | Maths | Inline>): Inline;
}

/** A step that does not apply to the model gives no blocks. */
export interface StepWriter {
  id: string;
  title: Message;
  task: Message;
  write(subject: Subject): Optional<Block>;
}

export type Optional<T> = readonly (T | false | null | undefined)[];

export function present<T>(items: Optional<T>): T[] {
  return items.filter((item): item is T => Boolean(item));
}

/** A paragraph of sentences. */
export function text(...sentences: Optional<Inline>): Block {
  return { kind: "text", text: present(sentences).flatMap((sentence, i) => (i ? [" ", ...sentence] : sentence)) };
}

export function aside(sentence: Inline): Block {
  return { kind: "aside", text: sentence };
}

export function lines(...formulas: Optional<Maths>): Block | false {
  return present(formulas).length > 0 && { kind: "lines", lines: present(formulas) };
}

export function cards(items: readonly Card[]): Block | false {
  return items.length > 0 && { kind: "cards", cards: items };
}
