/** Reading and working the page as a reader does. */

import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";

export const figureOf = (page) => page.locator("lince-workbench lince-figure").first();
export const valueBox = (page, glyph) => page.getByRole("textbox", { name: `Value of ${glyph}`, exact: true });
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const linkFields = (page) => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

/** The lines handed to the figure, with plain arrays. */
export const lines = (page) =>
  figureOf(page).evaluate(({ figure }) =>
    (figure?.layers ?? [])
      .filter(({ type }) => type === "line")
      .map((line) => ({ ...line, x: [...line.x], y: [...line.y] })),
  );

/** A variable's own curve, and not a pinned run's. */
export const curve = async (page, name) => (await lines(page)).findLast(({ id }) => id === name);

export async function setValue(page, glyph, text) {
  await valueBox(page, glyph).fill(text);
  await valueBox(page, glyph).press("Enter");
}

/** Tries `check` until it stops throwing. */
export async function eventually(check) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await check();
    } catch (error) {
      if (attempt === 300) throw error;
      await setTimeout(100);
    }
  }
}

export function assertClose(actual, expected, tolerance = 1e-5) {
  assert.ok(Math.abs(actual - expected) <= tolerance * Math.abs(expected), `${actual} is not ${expected}`);
}

export const endsAt = (page, name, expected, tolerance) =>
  eventually(async () => assertClose((await curve(page, name)).y.at(-1), expected, tolerance));
