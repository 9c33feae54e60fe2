import { DEFAULT_VALUES, INITIAL_STATE, isCatalogueId, type Scenario, type State } from "../state/state";
import { VIEWS } from "../views/registry";
import { adjustables, catalogue, resolve } from "./setup";

function attempt(scenario: Scenario) {
  try {
    return resolve(scenario);
  } catch {
    return undefined;
  }
}

/**
 * Takes out of a state from outside, such as a link's, whatever its model can't use, and lists that as link fields.
 * A model's text is never dropped: where it is wrong, the workbench shows the error.
 */
export function mend(given: State): { state: State; dropped: string[] } {
  let state = given;
  const dropped: string[] = [];
  const drop = (part: string, changes: Partial<State>) => {
    dropped.push(part.slice(0, 40));
    state = { ...state, ...changes };
  };
  if (isCatalogueId(state.model) && !catalogue().some(({ id }) => id === state.model)) {
    drop(`model=${state.model}`, { model: INITIAL_STATE.model, ...DEFAULT_VALUES });
  }
  if (!VIEWS.some(({ id }) => id === state.view)) drop(`view=${state.view}`, { view: INITIAL_STATE.view });
  for (const [index, pin] of given.pins.entries()) {
    if (!attempt(pin)) drop(`pin${index + 1}`, { pins: state.pins.filter((other) => other !== pin) });
  }

  const plain = attempt({ ...state, ...DEFAULT_VALUES, preset: state.preset });
  if (!plain) return { state, dropped };
  if (state.preset !== null && !plain.preset) drop(`preset=${state.preset}`, { preset: null });
  const known = adjustables(plain.baseline);
  const params = Object.entries(state.params).flatMap(([key, value]) => {
    const found = known.find(({ name }) => name === key) ?? known.find(({ glyph }) => glyph === key);
    if (!found) drop(`p.${key}`, {});
    return found ? [[found.name, value] as const] : [];
  });
  state = { ...state, params: Object.fromEntries(params) };
  if (!attempt(state) && attempt({ ...state, start: null, end: null })) drop("start, end", { start: null, end: null });
  if (!attempt(state))
    drop(params.map(([name]) => `p.${name}`).join(", "), { ...DEFAULT_VALUES, preset: state.preset });
  return { state, dropped };
}
