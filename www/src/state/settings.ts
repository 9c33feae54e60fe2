import type { Store } from "./store";

/** One view's or page's part of the state's settings. They come from links, so every reader takes a fallback. */
export class Settings {
  readonly #store: Store;
  readonly #prefix: string;

  constructor(store: Store, owner: string) {
    this.#store = store;
    this.#prefix = `${owner}.`;
  }

  text(key: string): string | undefined {
    return this.#store.state.settings[this.#prefix + key];
  }

  /** Held between `min` and `max`. */
  number(key: string, fallback: number, min = -Infinity, max = Infinity): number {
    const value = Number(this.text(key) || NaN);
    return Number.isFinite(value) ? Math.min(max, Math.max(min, value)) : fallback;
  }

  flag(key: string, fallback = false): boolean {
    const text = this.text(key);
    return text === undefined ? fallback : text === "1";
  }

  choice<T extends string>(key: string, options: readonly T[], fallback: T): T {
    return options.find((option) => option === this.text(key)) ?? fallback;
  }

  /** Stored with commas between the items. */
  list(key: string): string[] | undefined {
    return this.text(key)?.split(",").filter(Boolean);
  }

  /** Null removes a setting. Changes to the same numbers are undone together until the slider is let go. */
  set(entries: Record<string, string | number | boolean | readonly (string | number)[] | null>): void {
    const texts = Object.entries(entries).map(([key, value]) => [
      this.#prefix + key,
      value === null ? null : String(typeof value === "boolean" ? Number(value) : value),
    ]);
    const sliding = Object.values(entries).every((value) => typeof value === "number");
    this.#store.setSettings(Object.fromEntries(texts), sliding ? this.#prefix + Object.keys(entries) : undefined);
  }
}
