import { DEFAULT_VALUES, INITIAL_STATE, type State } from "../state/state";
import { VIEWS } from "../views/registry";

/** The state with another model on the workbench. The view stays, unless it carries a model of its own. */
export function withModel(state: State, model: string, changes: Partial<State> = {}): State {
  const outlives = ([key]: [string, string]) =>
    VIEWS.some((view) => view.keepsSettings && key.startsWith(`${view.id}.`));
  return {
    ...state,
    ...DEFAULT_VALUES,
    model,
    pins: [],
    settings: Object.fromEntries(Object.entries(state.settings).filter(outlives)),
    view: VIEWS.find(({ id }) => id === state.view)?.ownModel ? INITIAL_STATE.view : state.view,
    page: null,
    editing: false,
    sliders: null,
    ...changes,
  };
}
