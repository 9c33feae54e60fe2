/** Long work, in a worker. A running binding can't be interrupted, so to cancel is to end its worker. */

import { host } from "lince:build";
import workerScript from "lince:worker";
import { fullInstance } from "./current";
import { engineError, LinceError } from "./error";
import type { Listener } from "./instance";
import type { Job, Report } from "./worker";

export interface BackgroundOptions<Partial> {
  /** Aborting stops the work at once, and rejects with an error that `isCancelled` knows. */
  signal?: AbortSignal;
  onProgress?: Listener<Partial>;
}

/** Wasm memory never shrinks, so an idle worker is let go after a while. */
const IDLE_MILLISECONDS = 30_000;

let idle: { worker: Worker; timer: ReturnType<typeof setTimeout> } | undefined;
let scriptAddress: string | URL | undefined;

function takeWorker(): Worker {
  if (idle) {
    const { worker, timer } = idle;
    clearTimeout(timer);
    idle = undefined;
    return worker;
  }
  // A policy of 'self' refuses a blob, while file:// and a script from another origin allow nothing else.
  scriptAddress ??=
    host === "site"
      ? new URL(workerScript, import.meta.url)
      : URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
  return new Worker(scriptAddress);
}

function release(worker: Worker): void {
  if (idle) worker.terminate();
  else idle = { worker, timer: setTimeout(() => takeWorker().terminate(), IDLE_MILLISECONDS) };
}

/** Runs any binding off the main thread. Rejects with a `LinceError`, also if the worker dies. */
export async function callInWorker<Response, Partial = Response>(
  name: string,
  request: unknown,
  { signal, onProgress }: BackgroundOptions<Partial> = {},
): Promise<Response> {
  const cancelled = () => new DOMException("The work was cancelled.", "AbortError");
  const { module } = await fullInstance();
  if (signal?.aborted) throw cancelled();

  return new Promise((resolve, reject) => {
    let worker: Worker | undefined;
    const listening = new AbortController();
    const until = { signal: listening.signal };
    const fail = (error: Error) => {
      listening.abort();
      worker?.terminate();
      reject(error);
    };
    const hear = ({ data }: MessageEvent<Report>) => {
      if ("done" in data) return onProgress?.(data.done, data.partial as Partial | null);
      listening.abort();
      if (worker) release(worker);
      if ("notice" in data) reject(new LinceError(data.notice));
      else resolve(data.response as Response);
    };
    const crash = (event: Event) => {
      event.preventDefault();
      fail(engineError("worker-crashed", (event as ErrorEvent).message));
    };
    try {
      worker = takeWorker();
      worker.addEventListener("message", hear, until);
      worker.addEventListener("error", crash, until);
      worker.addEventListener("messageerror", crash, until);
      signal?.addEventListener("abort", () => fail(cancelled()), until);
      worker.postMessage({ module, name, request } satisfies Job);
    } catch (error) {
      fail(engineError("worker-crashed", error));
    }
  });
}

/** How long a superseded job may go on, so that quick ones finish and the figure follows a slider as it moves. */
const GRACE_MILLISECONDS = 150;

/** Background work of which only the latest request matters, as behind a slider. */
export class LatestJob {
  private running: { controller: AbortController; started: number; ended: Promise<unknown> } | undefined;
  private newest = 0;

  /**
   * Resolves with undefined if a later `run` or `cancel` stopped it. Results come in the order they were asked for,
   * and the last is always that of the latest request.
   */
  async run<Response, Partial = Response>(
    name: string,
    request: unknown,
    onProgress?: Listener<Partial>,
  ): Promise<Response | undefined> {
    const ticket = ++this.newest;
    if (this.running) {
      const { controller, started, ended } = this.running;
      const timer = setTimeout(() => controller.abort(), started + GRACE_MILLISECONDS - performance.now());
      await ended;
      clearTimeout(timer);
      if (ticket !== this.newest) return undefined;
    }
    const controller = new AbortController();
    const job = callInWorker<Response, Partial>(name, request, {
      signal: controller.signal,
      onProgress: (done, partial) => ticket === this.newest && onProgress?.(done, partial),
    }).finally(() => {
      this.running = undefined;
    });
    this.running = { controller, started: performance.now(), ended: job.catch(() => {}) };
    try {
      return await job;
    } catch (error) {
      if (ticket === this.newest) throw error;
      return undefined;
    }
  }

  cancel(): void {
    this.newest++;
    this.running?.controller.abort();
  }
}
