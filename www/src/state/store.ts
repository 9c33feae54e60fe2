import { INITIAL_STATE, type State, scenarioOf } from "./state";

const UNDO_DEPTH = 200;

/** What undo restores: the work, and not how it is being looked at. */
function workOf(state: State) {
  return { ...scenarioOf(state), pins: state.pins, settings: state.settings, attachments: state.attachments };
}

type Work = ReturnType<typeof workOf>;
type Listener = (state: State, previous: State) => void;

function differs(state: State, changes: Partial<State>): boolean {
  return Object.entries(changes).some(([key, value]) => state[key as keyof State] !== value);
}

function withEntries<T>(record: Readonly<Record<string, T>>, entries: Record<string, T | null>): Record<string, T> {
  if (Object.entries(entries).every(([key, value]) => (record[key] ?? null) === value)) return record;
  const kept = Object.entries({ ...record, ...entries }).filter(([, value]) => value !== null);
  return Object.fromEntries(kept) as Record<string, T>;
}

/** Holds one state, with undo. It knows nothing of the address or storage, so a page may have many. */
export class Store {
  #state: State;
  #listeners = new Set<Listener>();
  #past: Work[] = [];
  #future: Work[] = [];
  #gesture: string | undefined;

  constructor(initial: Partial<State> = {}) {
    this.#state = { ...INITIAL_STATE, ...initial };
  }

  get state(): State {
    return this.#state;
  }

  /** The gesture that made the last change, until it settles. */
  get gesture(): string | undefined {
    return this.#gesture;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Successive changes that name one `gesture`, such as a drag, are undone together. */
  set(changes: Partial<State>, gesture?: string): void {
    if (!differs(this.#state, changes)) return;
    const next = { ...this.#state, ...changes };
    if (differs(this.#state, workOf(next))) {
      if (gesture === undefined || gesture !== this.#gesture) {
        this.#past = [...this.#past.slice(1 - UNDO_DEPTH), workOf(this.#state)];
      }
      this.#future = [];
    }
    this.#gesture = gesture;
    this.#publish(next);
  }

  /** Ends the present gesture. */
  settle(): void {
    this.#gesture = undefined;
  }

  /** Sets a parameter or an initial value; null gives it back to the preset or the model. */
  setParam(name: string, value: number | null): void {
    this.set({ params: withEntries(this.#state.params, { [name]: value }) }, `p.${name}`);
  }

  /** Keys are `view.key`; null removes one. */
  setSettings(entries: Record<string, string | null>, gesture?: string): void {
    this.set({ settings: withEntries(this.#state.settings, entries) }, gesture);
  }

  attach(name: string, text: string | null, gesture?: string): void {
    this.set({ attachments: withEntries(this.#state.attachments, { [name]: text }) }, gesture);
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  /** Makes the present state the first, with nothing to undo. */
  forget(): void {
    this.#past = [];
    this.#future = [];
  }

  #travel(from: Work[], to: Work[]): void {
    const work = from.pop();
    if (!work) return;
    to.push(workOf(this.#state));
    this.settle();
    this.#publish({ ...this.#state, ...work });
  }

  #publish(next: State): void {
    const previous = this.#state;
    this.#state = next;
    for (const listener of [...this.#listeners]) listener(next, previous);
  }
}
