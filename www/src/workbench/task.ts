import { nothing, type ReactiveController, type ReactiveControllerHost } from "lit";
import { button, COMMON, noticeBox, progress } from "../controls";
import { call, LatestJob } from "../engine";
import type { Translator } from "../i18n";

export interface Order<Result> {
  /** The binding, and its request. */
  name: string;
  request: object;
  /** While this stays the same, the last result stands in until the next is ready. */
  subject: string;
  /** A cheaper request to try on this thread first, and whether its result will do. */
  here?: { request: object; isWhole(result: Result): boolean };
  /** The binding reports its result so far, which is shown as it grows and kept if the work is cancelled. */
  fillsIn?: boolean;
}

/** Shorter waits get no progress bar, which would only flicker. */
const PATIENCE_MILLISECONDS = 600;

/** One of a view's computations: done again when its request changes, in the worker unless it is quick. */
export class Task<Result> implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #job = new LatestJob();
  #key: string | undefined;
  #subject: string | undefined;
  #result: Result | undefined;
  #partial: Result | undefined;
  #state: "done" | "working" | "slow" | "cancelled" = "done";
  #error: unknown;
  #fraction: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  /** Whether the result is that of the latest request. */
  get fresh(): boolean {
    return this.#state === "done" && this.#result !== undefined;
  }

  /** What `get` last gave, or has come since. */
  get result(): Result | undefined {
    return this.#result;
  }

  /** False where `get` must be called to set the work going again. */
  get ordered(): boolean {
    return this.#key !== undefined;
  }

  get failed(): boolean {
    return this.#error !== undefined;
  }

  get({ name, request, subject, here, fillsIn }: Order<Result>): Result | undefined {
    const key = name + JSON.stringify(request);
    if (key === this.#key) return this.#result;
    if (subject !== this.#subject) this.#result = undefined;
    [this.#key, this.#subject, this.#error] = [key, subject, undefined];
    try {
      const result = here && call<Result>(name, here.request);
      if (result && here.isWhole(result)) this.#finish(result);
      else void this.#work(name, request, fillsIn);
    } catch (error) {
      this.#finish(undefined, error);
    }
    return this.#result;
  }

  /** The progress bar or the error, if there is either. */
  report(t: Translator): unknown {
    if (this.#error) return noticeBox(t, this.#error, "error");
    const redo = () => {
      this.#key = undefined;
      this.#host.requestUpdate();
    };
    if (this.#state === "cancelled") return button({ label: t(COMMON.retry), icon: "reset", onClick: redo });
    const onCancel = () => {
      this.#finish(this.#partial);
      this.#state = "cancelled";
      this.#host.requestUpdate();
    };
    return this.#state === "slow" ? progress({ t, fraction: this.#fraction, onCancel }) : nothing;
  }

  hostDisconnected(): void {
    this.#finish(undefined);
    this.#key = undefined;
  }

  #finish(result: Result | undefined, error?: unknown): void {
    this.#job.cancel();
    clearTimeout(this.#timer);
    [this.#result, this.#error, this.#state] = [result, error, "done"];
  }

  async #work(name: string, request: object, fillsIn = false): Promise<void> {
    const [key, subject] = [this.#key, this.#subject];
    [this.#state, this.#fraction, this.#partial] = ["working", undefined, undefined];
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#state = "slow";
      this.#host.requestUpdate();
    }, PATIENCE_MILLISECONDS);
    try {
      const result = await this.#job.run<Result>(name, request, (fraction, partial) => {
        // The first report has too little in it to replace a whole picture, as under a moving slider.
        const shows = fillsIn && partial && (this.#fraction !== undefined || !this.#result);
        if (shows) this.#result = this.#partial = partial;
        this.#fraction = fraction;
        if (shows || this.#state === "slow") this.#host.requestUpdate();
      });
      if (result === undefined || subject !== this.#subject || this.fresh) return;
      if (key === this.#key) this.#finish(result);
      else this.#result = result;
    } catch (error) {
      this.#finish(undefined, error);
    }
    this.#host.requestUpdate();
  }
}
