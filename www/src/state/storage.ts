/** The browser's storage, which may be missing, forbidden or full. Put the format's version in the key: `draft.v1`. */

/** Undefined where nothing readable is stored. Anyone can edit storage, so check the shape of what comes back. */
export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`lince.${key}`) ?? "");
  } catch {
    return undefined;
  }
}

/** Whether the value was stored. */
export function remember(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(`lince.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
