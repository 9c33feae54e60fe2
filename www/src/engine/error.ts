import type { Notice } from "../api/types";

/** What every call throws. `message` is English; `code` and `args` are for translating it. */
export class LinceError extends Error implements Notice {
  override name = "LinceError";
  readonly code: string;
  readonly args: Record<string, string | number>;
  /** For text that was read: where the trouble is, counting characters from 1. */
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly length?: number;

  constructor({ code, message, args, ...place }: Notice) {
    super(message);
    this.code = code;
    this.args = args;
    Object.assign(this, place);
  }
}

const ENGINE_ERRORS = {
  "no-webassembly":
    "This browser has WebAssembly switched off or is too old, and Lince needs it to compute. Try a recent Firefox, Chrome, Edge or Safari.",
  "engine-not-loaded": "Lince could not load its solver. Check the connection and try again.",
  "engine-not-started": "Lince is not ready yet: call `await init()` first.",
  "engine-crashed": "The calculation failed unexpectedly, perhaps for lack of memory. Nothing was lost.",
  "worker-crashed": "The background calculation stopped unexpectedly. Nothing was lost; try again.",
  "unknown-option": "There is no option named “{detail}”.",
  "bad-request": "An argument has the wrong form: {detail}",
};

export function engineError(code: keyof typeof ENGINE_ERRORS, cause?: unknown): LinceError {
  const detail = cause instanceof Error ? cause.message : String(cause ?? "");
  const message = ENGINE_ERRORS[code].replace("{detail}", () => detail);
  return Object.assign(new LinceError({ code, message, args: { detail } }), { cause });
}

/** Anything caught, as plain data that can be shown, stored or posted. */
export function toNotice(error: unknown): Notice {
  const { code, message, args, line, column, length } =
    error instanceof LinceError ? error : engineError("engine-crashed", error);
  return line === undefined ? { code, message, args } : { code, message, args, line, column, length };
}

/** Whether work ended because it was cancelled or superseded, which is nothing to report. */
export function isCancelled(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
