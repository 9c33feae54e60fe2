/** The data of a state: an example, or a table of the reader's, kept as the attachment `table`. */

import { bytesOf, MOST_TABLE_BYTES, type Table, type TableOptions } from "../../api/data";
import type { Translator } from "../../i18n";
import type { State } from "../../state/state";
import { withModel } from "../../workbench/open-model";
import type { ViewContext } from "../view";
import { EXAMPLES, type Example, exampleState } from "./examples";
import { type Answer, Latest } from "./latest";
import { M } from "./messages";
import { SERIES } from "./series";

export interface Dataset {
  readonly title: string;
  readonly names: readonly string[];
  readonly columns: readonly Float64Array[];
  /** The column that is most likely the time. */
  readonly time: number | null;
  /** For each column of dates, the ISO date from which it counts days. */
  readonly origins: readonly (string | null | undefined)[];
  readonly example?: Example;
}

/** Up to this many bytes, a table reads within a frame or two. */
export const LIGHT_TABLE_BYTES = 100_000;
/** An attachment was read once already, and written out plainly. */
const PLAINLY: TableOptions = { separator: "comma", decimal: ".", sort: false };
/** The settings that are not about one data set, and so outlive it. */
const LASTING = /^data\.(against|counts\.)/;

function fromExample(t: Translator, example: Example): Dataset {
  const { time, columns } = SERIES[example.id];
  const all = [time, ...columns];
  const names = all.map(({ name }) => t(name));
  return {
    title: t(example.title),
    names,
    columns: all.map(({ values }) => Float64Array.from(values)),
    time: 0,
    origins: [],
    example,
  };
}

/** Gives the same object for as long as the data are the same. */
export class Loader {
  readonly #table: Latest<Table>;
  #from: readonly unknown[] = [];
  #dataset: Dataset | undefined;

  constructor(onChange: () => void) {
    this.#table = new Latest("read_table", onChange);
  }

  /** Undefined where the state has no data. */
  get({ state, settings, t }: ViewContext): Answer<Dataset> | undefined {
    const example = EXAMPLES.find(({ id }) => id === settings.text("example"));
    if (example) return this.#remember([example, t], () => fromExample(t, example));
    const text = state.attachments.table;
    if (text === undefined) return undefined;
    const request = () => ({ bytes: bytesOf(text, MOST_TABLE_BYTES), options: PLAINLY });
    const { value, error } = this.#table.get([text], text.length > LIGHT_TABLE_BYTES, request);
    if (!value) return { error };
    const title = settings.text("name") || t(M.yourData);
    const origins = value.origins.map((origin, column) => origin ?? settings.text(`origin.${column}`));
    return this.#remember([value, title, String(origins)], () => ({ ...value, title, origins }));
  }

  #remember(from: readonly unknown[], make: () => Dataset): Answer<Dataset> {
    if (from.some((item, index) => item !== this.#from[index])) this.#dataset = make();
    this.#from = from;
    return { value: this.#dataset };
  }

  stop(): void {
    this.#table.stop();
  }
}

/** The state with other data, or with none, and without the choices that went with the old. */
export function withData(state: State, settings: Record<string, string>, table?: string): State {
  const { table: _, ...attachments } = state.attachments;
  const kept = Object.entries(state.settings).filter(([key]) => !key.startsWith("data.") || LASTING.test(key));
  const added = Object.entries(settings).map(([key, value]) => [`data.${key}`, value]);
  return {
    ...state,
    view: "data",
    page: null,
    settings: Object.fromEntries([...kept, ...added]),
    attachments: table === undefined ? attachments : { ...attachments, table },
  };
}

export function withExample(state: State, example: Example): State {
  return withData(withModel(state, example.model, exampleState(example)), { example: example.id });
}

/** A column's name, with what its numbers count where they are dates. */
export function columnLabel(t: Translator, { names, origins }: Dataset, column: number): string {
  const origin = new Date(origins[column] ?? NaN);
  if (Number.isNaN(origin.getTime())) return names[column] ?? "";
  const date = origin.toLocaleDateString(t.lang === "en" ? "en-GB" : t.lang, { dateStyle: "long", timeZone: "UTC" });
  return t(M.daysSince, { date });
}
