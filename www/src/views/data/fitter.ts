import type { Fit } from "../../api/fit";
import type { Params } from "../../api/types";
import { LatestJob } from "../../engine";
import type { ViewContext } from "../view";
import type { Plan } from "./plan";

function areSame(one: Params, other: Params): boolean {
  return Object.keys({ ...one, ...other }).every((name) => one[name] === other[name]);
}

/** Runs a fit in the worker, moves the sliders to its result, and keeps that for as long as they stay there. */
export class Fitter {
  readonly #onChange: () => void;
  readonly #job = new LatestJob();
  #plan: Plan | undefined;
  #fit: Fit | undefined;
  /** The fraction done, while a fit runs. */
  progress: number | undefined;
  error: unknown;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Whether a fit was asked for on this plan. One on another plan is dropped. */
  follows(plan: Plan): boolean {
    if (this.#plan && (this.#plan.key !== plan.key || this.#plan.data.columns[0] !== plan.data.columns[0])) {
      this.stop();
      this.#plan = this.#fit = this.error = undefined;
    }
    return this.#plan !== undefined;
  }

  result({ params }: ViewContext): Fit | undefined {
    return this.#fit && areSame(this.#fit.params, params) ? this.#fit : undefined;
  }

  async start({ model, params, store }: ViewContext, plan: Plan): Promise<void> {
    const report = (progress: number | undefined) => {
      this.progress = progress;
      this.#onChange();
    };
    this.#plan = plan;
    this.error = undefined;
    report(0);
    try {
      const fit = await this.#job.run<Fit>("fit", { model, params, options: plan.options }, report);
      if (!fit) return;
      this.#fit = fit;
      store.set({ params: fit.params, start: plan.options.start, end: plan.end, method: null, step: null });
    } catch (error) {
      this.error = error;
    }
    report(undefined);
  }

  stop(): void {
    this.#job.cancel();
    this.progress = undefined;
  }
}
