/** A student's work on one step: the figure's state, the answer so far and how it was judged. */

import { type Attempt, judge, type Lesson, type Step, solution, type Verdict } from "../api/lesson";
import type { Adjustable, Description, Params } from "../api/types";
import type { Translator } from "../i18n";
import { readLink } from "../state/link";
import type { State } from "../state/state";
import { Store } from "../state/store";
import { mend } from "../workbench/mend";
import { adjustables, resolve } from "../workbench/setup";
import { initialGlyph } from "../workbench/words";
import { Vaccines } from "./vaccines";

export class Work {
  readonly step: Step;
  readonly store: Store;
  /** What the step asks of its figure that this Lince does not have, such as a view. */
  readonly dropped: string[];
  /** Where the challenge is on a network. */
  readonly vaccines: Vaccines | undefined;
  choice: number | null = null;
  typed = "";
  /** The first answer given to a question that asks for a prediction. */
  prediction: { choice: number | null; typed: string } | undefined;
  /** Presenting lifts the cover with no prediction made. */
  uncovered = false;
  hints = 0;
  failures = 0;
  verdict: Verdict | undefined;
  revealed = false;
  checking = false;
  /** Anything thrown while checking. */
  error: unknown;
  /** Rises with every change of the answer, so that a verdict on an earlier one is dropped. */
  #edition = 0;
  readonly #start: State;
  readonly #description: Description;

  constructor(
    readonly lesson: Lesson,
    readonly index: number,
  ) {
    this.step = lesson.steps[index] as Step;
    const { state, dropped } = mend(readLink(this.step.link).state);
    this.#start = { ...state, sliders: [] };
    this.#description = resolve(state).description;
    this.store = new Store(this.#start);
    this.dropped = dropped;
    if (this.step.question?.kind !== "challenge") return;
    this.vaccines = state.view === "network" ? new Vaccines(this.store) : undefined;
    // A tap on the figure can move a slider too.
    const values = () => JSON.stringify([this.sliders, this.vaccines?.people]);
    let judged = values();
    this.store.subscribe(() => {
      if (values() !== judged) this.#changed();
      judged = values();
    });
  }

  get isLocked(): boolean {
    return Boolean(this.step.question?.predict) && !this.prediction && !this.uncovered && !this.revealed;
  }

  get isSettled(): boolean {
    return !this.step.question || this.revealed || this.verdict?.outcome === "right";
  }

  get sliders(): Params {
    const { params, step } = this.store.state;
    const now = (name: string) => (this.#quantity(name) ? params[name] : step);
    return Object.fromEntries(this.step.sliders.map(({ name, value }) => [name, now(name) ?? value]));
  }

  /** Takes on the page's language, and the lesson's own level where it has one. */
  follow({ lang, level }: Translator): void {
    this.store.set({ lang, level: this.lesson.level ?? level });
  }

  glyph(t: Translator, name: string): string {
    const quantity = this.#quantity(name);
    if (!quantity) return "h";
    return this.#description.parameters.includes(quantity)
      ? quantity.glyph
      : initialGlyph(t, this.#description, quantity);
  }

  slide(name: string, value: number): void {
    if (this.#quantity(name)) this.store.setParam(name, value);
    else this.store.set({ method: this.#start.method, step: value }, name);
  }

  reset(): void {
    const { lang, level } = this.store.state;
    this.store.set({ ...this.#start, lang, level });
  }

  answer(given: { choice: number } | { typed: string }): void {
    Object.assign(this, given);
    this.#changed();
  }

  predict(): void {
    this.prediction ??= { choice: this.choice, typed: this.typed };
  }

  /** `number` is what was typed, as read in the student's language. */
  attempt(number = NaN): Attempt {
    const answer = this.step.question?.kind === "number" ? number : this.choice;
    return { answer, sliders: this.sliders, cases: this.vaccines?.cases };
  }

  async check(number: number): Promise<void> {
    const edition = this.#edition;
    const verdict = await this.#busy(async () => {
      await this.vaccines?.count();
      return judge(this.lesson, this.index, this.attempt(number));
    });
    if (!verdict || edition !== this.#edition) return;
    this.verdict = verdict;
    if (verdict.outcome !== "right") this.failures++;
  }

  async reveal(t: Translator): Promise<void> {
    const found = await this.#busy(async () => {
      await this.vaccines?.solve();
      return solution(this.lesson, this.index);
    });
    if (!found) return;
    for (const [name, value] of Object.entries(found.sliders)) this.slide(name, value);
    if (found.answer !== null) {
      this.answer(
        this.step.question?.kind === "choice" ? { choice: found.answer } : { typed: t.editable(found.answer) },
      );
    }
    this.revealed = true;
  }

  /** A slider that is not the model's is the step of its method. */
  #quantity(name: string): Adjustable | undefined {
    return adjustables(this.#description).find((quantity) => quantity.name === name);
  }

  #changed(): void {
    this.#edition++;
    this.verdict = undefined;
  }

  async #busy<T>(work: () => Promise<T>): Promise<T | undefined> {
    [this.checking, this.error] = [true, undefined];
    try {
      return await work();
    } catch (error) {
      this.error = error;
      return undefined;
    } finally {
      this.checking = false;
    }
  }
}
