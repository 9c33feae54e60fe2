import { simulate } from "../api/model";
import type { Run, SimulateOptions } from "../api/types";
import { LatestJob, toNotice } from "../engine";
import type { Setup } from "../views/view";

export interface Outcome {
  /** While the worker is busy, the first part of the run. */
  readonly run?: Run | undefined;
  readonly error?: unknown;
  /** Present while the worker is busy. Cancelling leaves the first part. */
  readonly busy?: { readonly fraction?: number; cancel(): void };
  readonly cancelled?: boolean;
}

/** In multiples of the default budget, which is about a second. */
const BUDGET = { here: 0.03, worker: 10 };
const POINTS = 500;

/** Runs a model for drawing: at once if that is quick, and otherwise in the worker. It remembers its last run. */
export class Runner {
  readonly #onChange: () => void;
  readonly #job = new LatestJob();
  #key: string | undefined;
  #outcome: Outcome = {};

  /** `onChange` is called when the worker has news. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get({ model, params, options, key }: Setup, zoom?: readonly [number, number]): Outcome {
    const [from, to] = [Math.max(options.start, zoom?.[0] ?? -Infinity), Math.min(options.end, zoom?.[1] ?? Infinity)];
    const window = from < to ? ([from, to] as const) : ([options.start, options.end] as const);
    const wanted = `${window}${key}`;
    if (wanted === this.#key) return this.#outcome;
    this.stop();
    this.#key = wanted;
    const drawing: SimulateOptions = { ...options, window, points: POINTS, exact: true };
    const finish = (run?: Run) => this.#finish(run, { model, params, options: { ...drawing, budget: BUDGET.worker } });
    try {
      const run = simulate(model, params, { ...drawing, budget: BUDGET.here });
      this.#outcome = { run };
      if (run.status === "budget") void finish(run);
    } catch (error) {
      // The worker waits for the full engine, which has every method.
      if (toNotice(error).code === "method-not-loaded") void finish();
      else this.#outcome = { error };
    }
    return this.#outcome;
  }

  /** Drops any work in hand. */
  stop(): void {
    this.#job.cancel();
    if (this.#outcome.busy) this.#key = undefined;
  }

  async #finish(firstPart: Run | undefined, request: unknown): Promise<void> {
    const key = this.#key;
    const report = (outcome: Outcome) => {
      if (key !== this.#key) return;
      this.#outcome = { run: firstPart, ...outcome };
      this.#onChange();
    };
    const cancel = () => {
      this.#job.cancel();
      report({ cancelled: true });
    };
    this.#outcome = { run: firstPart, busy: { cancel } };
    try {
      const run = await this.#job.run<Run>("simulate", request, (fraction) => report({ busy: { fraction, cancel } }));
      if (run) report({ run });
    } catch (error) {
      report({ error });
    }
  }
}
