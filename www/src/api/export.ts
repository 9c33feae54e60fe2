/** Scripts and saved work. */

import { call } from "../engine/current";
import { bytesOf, type Source } from "./data";
import type { Notice, Params } from "./types";

export interface ScriptOptions {
  /** The default is `python`. The `matlab` script, to be saved as lince_model.m, runs in Octave too. */
  language?: "python" | "matlab";
  start?: number;
  end?: number;
  /** The language of the comments: Portuguese for a tag that starts with `pt`, and otherwise English. */
  lang?: string;
  /** For the first comment. */
  title?: string;
}

/** A script that solves a catalogue model, given by its id, or a model's text, prints its end and draws it. */
export function writeScript(model: string, params?: Params, options?: ScriptOptions): string {
  return call("write_script", { model, params: params ?? {}, options: options ?? {} });
}

export interface Work {
  /** With the keys of a link: `model` or `text`, `p.beta`, `pin1.model`, `a.table` and so on. */
  fields: Record<string, string>;
  warnings: Notice[];
}

export const MOST_WORK_BYTES = 64 * 2 ** 20;

/** The text of a .lincework file. */
export function writeWork(fields: Readonly<Record<string, string>>): string {
  return call("write_work", fields);
}

/** Reads a .lincework file. One that is damaged throws. */
export function readWork(source: Source): Work {
  return call("read_work", bytesOf(source, MOST_WORK_BYTES));
}
