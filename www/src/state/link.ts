/** The state as a link's fields, and back. The engine checks and encodes the fields. */

import type { Notice } from "../api/types";
import { call } from "../engine";
import { INITIAL_STATE, isCatalogueId, MOST_PINS, type Preferences, type Scenario, type State } from "./state";

type Fields = Record<string, string>;

/** A larger attachment would make an address that is slow to write and that nothing could pass on. */
const LONGEST_ATTACHMENT = 100_000;

function prefixed(prefix: string, record: Readonly<Record<string, unknown>>): Fields {
  const given = Object.entries(record).filter(([, value]) => value !== null);
  return Object.fromEntries(given.map(([key, value]) => [prefix + key, String(value)]));
}

function under(prefix: string, fields: Fields): Fields {
  const found = Object.entries(fields).filter(([key]) => key.startsWith(prefix));
  return Object.fromEntries(found.map(([key, value]) => [key.slice(prefix.length), value]));
}

function scenarioFields({ model, preset, params, start, end, method, step }: Scenario): Fields {
  return {
    ...prefixed("", { [isCatalogueId(model) ? "model" : "text"]: model, preset }),
    ...prefixed("p.", params),
    ...prefixed("", { start, end, method, step }),
  };
}

function scenarioFrom(fields: Fields): Scenario {
  const number = (text: string | undefined) => (text === undefined ? null : Number(text));
  const { text } = fields;
  return {
    model: text === undefined ? (fields.model ?? INITIAL_STATE.model) : isCatalogueId(text) ? `${text}\n` : text,
    preset: fields.preset || null,
    params: Object.fromEntries(Object.entries(under("p.", fields)).map(([name, value]) => [name, Number(value)])),
    start: number(fields.start),
    end: number(fields.end),
    method: (fields.method as Scenario["method"]) ?? null,
    step: number(fields.step),
  };
}

/** The names of the attachments that are too large for a link. */
export function leftOutOfLink({ attachments }: State): string[] {
  return Object.keys(attachments).filter((name) => (attachments[name]?.length ?? 0) > LONGEST_ATTACHMENT);
}

/** The whole state, not yet encoded. */
export function fieldsOf(state: State): Fields {
  const { view, page, level, lang, theme, sliders } = state;
  return Object.assign(
    scenarioFields(state),
    prefixed("", { view, page, edit: state.editing ? 1 : null, level, lang, theme }),
    prefixed("", { embed: state.embed ? 1 : null, sliders }),
    state.settings,
    ...state.pins.map((pin, index) => prefixed(`pin${index + 1}.`, scenarioFields(pin))),
    prefixed("a.", state.attachments),
  );
}

/** What follows the `#`; `whole` keeps attachments of any size. Throws where the state passes a link's limit. */
export function writeLink(state: State, { whole = false } = {}): string {
  const fields = fieldsOf(state);
  for (const name of whole ? [] : leftOutOfLink(state)) delete fields[`a.${name}`];
  return call<string>("write_link", fields);
}

/** Never throws. Pass the state through `mend` before use. */
export function readLink(fragment: string, preferences?: Preferences): { state: State; warnings: Notice[] } {
  const { fields, warnings } = call<{ fields: Fields; warnings: Notice[] }>("read_link", fragment);
  return { state: stateFrom(fields, preferences), warnings };
}

/** From fields that the engine has checked. `preferences` stand where they are silent. */
export function stateFrom(fields: Fields, preferences: Preferences = INITIAL_STATE): State {
  const pins = Array.from({ length: MOST_PINS }, (_, index) => under(`pin${index + 1}.`, fields));
  const isSetting = ([key]: [string, string]) => key.includes(".") && !/^(p|a|pin\d+)\./.test(key);
  return {
    ...scenarioFrom(fields),
    pins: pins.filter((pin) => (pin.model ?? pin.text) !== undefined).map(scenarioFrom),
    settings: Object.fromEntries(Object.entries(fields).filter(isSetting)),
    attachments: under("a.", fields),
    view: fields.view ?? INITIAL_STATE.view,
    page: fields.page ?? null,
    editing: fields.edit === "1",
    level: (fields.level as State["level"]) ?? preferences.level,
    lang: (fields.lang as State["lang"]) ?? preferences.lang,
    theme: (fields.theme as State["theme"]) ?? preferences.theme,
    embed: fields.embed === "1",
    sliders: fields.sliders?.split(",").filter(Boolean) ?? null,
  };
}
