import { call, LatestJob } from "../../engine";

export interface Answer<T> {
  readonly value?: T | undefined;
  readonly error?: unknown;
}

/** The answer to a binding's latest request: at once where the work is light, and otherwise from the worker. */
export class Latest<T> {
  readonly #binding: string;
  readonly #onChange: () => void;
  readonly #job = new LatestJob();
  #key: readonly unknown[] = [];
  #answer: Answer<T> = {};

  constructor(binding: string, onChange: () => void) {
    this.#binding = binding;
    this.#onChange = onChange;
  }

  /**
   * Asks again only when an item of `subject` has changed, or `detail` has. While the worker is at it, the answer is
   * the last one on the same subject, or else empty.
   */
  get(subject: readonly unknown[], isHeavy: boolean, request: () => unknown, detail?: unknown): Answer<T> {
    const key = [...subject, detail];
    if (key.every((item, index) => item === this.#key[index])) return this.#answer;
    if (subject.some((item, index) => item !== this.#key[index])) this.#answer = {};
    this.#key = key;
    if (isHeavy) {
      const report = (answer: Answer<T>) => {
        if (this.#key !== key) return;
        this.#answer = answer;
        this.#onChange();
      };
      this.#job.run<T>(this.#binding, request()).then(
        (value) => report({ value }),
        (error) => report({ error }),
      );
    } else {
      try {
        this.#answer = { value: call<T>(this.#binding, request()) };
      } catch (error) {
        this.#answer = { error };
      }
    }
    return this.#answer;
  }

  stop(): void {
    this.#job.cancel();
    this.#key = [];
  }
}
