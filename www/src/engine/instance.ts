/** One running copy of the wasm. The other half of this boundary is crates/wasm/src/bind.rs. */

import type { Notice } from "../api/types";
import { engineError, LinceError } from "./error";
import { pack, unpack } from "./values";

/** Hears the fraction done, and the result so far where the binding gives one. */
export type Listener<Partial = unknown> = (done: number, partial: Partial | null) => void;

interface Glue {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): unknown;
  listen(listener: Listener | undefined): void;
  [binding: string]: unknown;
}

export type MakeGlue = () => Glue;

export class Instance {
  private constructor(
    readonly module: WebAssembly.Module,
    private readonly makeGlue: MakeGlue,
    private glue: Glue | undefined,
  ) {}

  static async start(module: WebAssembly.Module, makeGlue: MakeGlue): Promise<Instance> {
    const glue = makeGlue();
    await glue({ module_or_path: module });
    return new Instance(module, makeGlue, glue);
  }

  /** `handle` reaches the binding untouched, as its second argument: a canvas, say. */
  call(name: string, request: unknown, handle?: unknown, listener?: Listener): unknown {
    const glue = this.glue ?? this.restart();
    const binding = glue[name];
    if (typeof binding !== "function") throw engineError("engine-not-loaded", `no binding is named ${name}`);
    const packed = pack(request);
    try {
      if (listener) glue.listen((done, partial) => listener(done, unpack(partial)));
      return unpack(binding(packed, handle));
    } catch (thrown) {
      if (isNotice(thrown)) throw new LinceError(thrown);
      // A trap leaves the wasm's stack and heap in any state, so the next call gets a new instance.
      this.glue = undefined;
      throw engineError("engine-crashed", thrown);
    } finally {
      if (listener) this.glue?.listen(undefined);
    }
  }

  private restart(): Glue {
    const glue = this.makeGlue();
    glue.initSync({ module: this.module });
    this.glue = glue;
    return glue;
  }
}

function isNotice(thrown: unknown): thrown is Notice {
  return typeof thrown === "object" && thrown !== null && "code" in thrown && "args" in thrown;
}
