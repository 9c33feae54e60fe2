/** The page's whole state: one value that survives JSON, and that a link holds. */

import type { Method, Params } from "../api/types";
import type { Lang, Level } from "../i18n";

/** A model with the reader's choices: all that a run depends on. */
export interface Scenario {
  /** A catalogue id, or a model's text. */
  readonly model: string;
  readonly preset: string | null;
  /** Over the preset's values, which are over the model's. */
  readonly params: Params;
  readonly start: number | null;
  readonly end: number | null;
  readonly method: Method | null;
  readonly step: number | null;
}

export interface State extends Scenario {
  /** Earlier runs, kept on the figure for comparison. */
  readonly pins: readonly Scenario[];
  /** Each view's or page's own choices, keyed `view.key` as in a link. */
  readonly settings: Readonly<Record<string, string>>;
  /** Bulky text by name, such as a data table or a drawn graph. Too large a one stays out of links. */
  readonly attachments: Readonly<Record<string, string>>;
  readonly view: string;
  /** The page shown in place of the workbench, such as the gallery. */
  readonly page: string | null;
  readonly editing: boolean;
  readonly level: Level;
  /** Null follows the browser. */
  readonly lang: Lang | null;
  readonly theme: "light" | "dark" | null;
  readonly embed: boolean;
  /** The names whose sliders an embed shows; null shows every parameter's. */
  readonly sliders: readonly string[] | null;
}

/** What belongs to the reader more than to the work. */
export type Preferences = Pick<State, "level" | "lang" | "theme">;

export const INITIAL_STATE: State = {
  model: "sir",
  preset: null,
  params: {},
  start: null,
  end: null,
  method: null,
  step: null,
  pins: [],
  settings: {},
  attachments: {},
  view: "time",
  page: null,
  editing: false,
  level: "university",
  lang: null,
  theme: null,
  embed: false,
  sliders: null,
};

/** The changes that put a model back to its own values. */
export const DEFAULT_VALUES = { preset: null, params: {}, start: null, end: null, method: null, step: null } as const;

export function scenarioOf({ model, preset, params, start, end, method, step }: Scenario): Scenario {
  return { model, preset, params, start, end, method, step };
}

/** Whether `model` is a catalogue id and not a model's text. */
export function isCatalogueId(model: string): boolean {
  return /^[a-z][a-z0-9-]*$/.test(model);
}

/** As many as there are dash patterns to tell them apart. */
export const MOST_PINS = 3;
