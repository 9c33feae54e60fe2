/** Changes to a model's text, and what they do to the values that the reader has set. */

import type { Description, Notice } from "../api/types";
import type { Scenario } from "../state/state";
import { adjustables, describeOnce, type Resolved } from "../workbench/setup";

/** A model file as its equations, and the `@` lines at its end that give titles, labels and presets. */
export interface Parts {
  body: string;
  notes: string;
}

/** These place a model in the catalogue and tell its story, which stops being true of a changed copy. */
const CATALOGUE_NOTE = /^@(family|order|keywords|about)\b/;

export function split(text: string, fromCatalogue: boolean): Parts {
  const lines = text.replace(/\r\n?/g, "\n").replace(/\n$/, "").split("\n");
  const afterBody = lines.findLastIndex((line) => line.trim() !== "" && !line.startsWith("@")) + 1;
  const notes = lines.slice(afterBody).filter((line) => line.trim() && !(fromCatalogue && CATALOGUE_NOTE.test(line)));
  const first = lines.findIndex((line, index) => index >= afterBody && line.trim());
  return {
    body: lines.slice(0, first < 0 ? undefined : fromCatalogue ? afterBody : first).join("\n"),
    notes: notes.join("\n"),
  };
}

/** It always ends in a line break, so that a first word is never taken for a catalogue id. */
export function join({ body, notes }: Parts): string {
  return notes ? `${body}\n${notes}\n` : `${body}\n`;
}

export function replaceAt(text: string, { line = 1, column = 1, length = 0 }: Notice, replacement: string): string {
  const lines = text.split("\n");
  const characters = [...(lines[line - 1] ?? "")];
  characters.splice(column - 1, length, replacement);
  return lines.with(Math.min(line, lines.length) - 1, characters.join("")).join("\n");
}

export function withSlider(body: string, name: string): string {
  return `${body.trimEnd()}\n${name} = 1 in 0..2`;
}

/**
 * The scenario after an edit. A value set by a slider or a preset stays, unless the edit changed that same value:
 * otherwise typing a new number would seem to do nothing.
 */
export function edited(scenario: Scenario, lastGood: Resolved | undefined, model: string): Partial<Scenario> {
  if (!lastGood) return { model };
  const { preset, params } = lastGood;
  const range = { start: scenario.start ?? preset?.start ?? null, end: scenario.end ?? preset?.end ?? null };
  const withoutPreset = { model, preset: null, params, ...range };
  let after: Description;
  try {
    after = describeOnce(model);
  } catch {
    return preset?.model && scenario.preset ? withoutPreset : { model };
  }
  const before = describeOnce(lastGood.model);
  const written = (description: Description, name: string) =>
    adjustables(description).find((each) => each.name === name)?.value;
  const kept = Object.entries(params).filter(([name]) => written(before, name) === written(after, name));
  const sameRange = before.kind === after.kind && before.start === after.start && before.end === after.end;
  if (!preset?.model && sameRange && kept.length === Object.keys(params).length) return { model };
  return {
    ...withoutPreset,
    params: Object.fromEntries(kept),
    ...(!sameRange && { start: null, end: null }),
    ...(before.kind !== after.kind && { method: null, step: null }),
  };
}
