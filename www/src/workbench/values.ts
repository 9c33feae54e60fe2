/** The controls for a model's values: its presets, its sliders and its range. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import type { Adjustable } from "../api/types";
import { formula, numberBox, select, slider } from "../controls";
import type { SliderOptions } from "../controls/slider";
import type { Translator } from "../i18n";
import { DEFAULT_VALUES, type State } from "../state/state";
import type { Store } from "../state/store";
import { M } from "./messages";
import type { Resolved } from "./setup";
import { initialGlyph, startsWithSubscript } from "./words";

export interface Bench {
  t: Translator;
  store: Store;
  setup: Resolved;
}

export function isChanged({ params, start, end, method, step }: State): boolean {
  return Object.keys(params).length > 0 || [start, end, method, step].some((value) => value !== null);
}

export function presetChoice({ t, store, setup: { presets, preset } }: Bench) {
  if (!presets.length) return nothing;
  const plain = [
    { value: null as string | null | undefined, label: t(M.defaults) },
    ...presets.map(({ id, title }) => ({ value: id, label: t.pick(title) || id })),
  ];
  const chosen = plain.find(({ value }) => value === (preset?.id ?? null));
  // A changed preset is an option of its own, so that choosing the preset again restores it.
  const changed = isChanged(store.state) && { value: undefined, label: t(M.changed, { title: chosen?.label ?? "" }) };
  return select({
    label: t(M.preset),
    value: changed ? undefined : chosen?.value,
    options: changed ? [...plain, changed] : plain,
    onChange: (id) => id !== undefined && store.set({ ...DEFAULT_VALUES, preset: id }),
  });
}

export function sliderOptions(
  { t, store, setup: { description, baseline } }: Bench,
  quantity: Adjustable,
): SliderOptions {
  const { name, symbol, value } = quantity;
  const index = description.variables.findIndex((variable) => variable.name === name);
  const { min, max } =
    (index < 0 ? baseline.parameters : baseline.variables).find((own) => own.name === name) ?? quantity;
  const start = `<mn>${String(description.start).replace("-", "−")}</mn>`;
  const initial = startsWithSubscript(description)
    ? `<msub><mrow>${symbol.mathml}</mrow>${start}</msub>`
    : `${symbol.mathml}<mo stretchy="false">(</mo>${start}<mo stretchy="false">)</mo>`;
  return {
    t,
    symbol: formula(t, index < 0 ? symbol : { mathml: initial }),
    glyph: index < 0 ? quantity.glyph : initialGlyph(t, description, quantity),
    label: t.pick(quantity.label),
    unit: t.pick(quantity.unit),
    color: index < 0 ? undefined : index,
    value,
    min,
    max,
    elastic: true,
    onInput: (next) => store.setParam(name, next),
  };
}

export function sliders(bench: Bench, quantities: readonly Adjustable[]) {
  const { model, preset } = bench.setup;
  return keyed(
    `${preset?.id} ${model}`,
    repeat(
      quantities,
      ({ name }) => name,
      (quantity) => slider(sliderOptions(bench, quantity)),
    ),
  );
}

export function rangeFields({ t, store, setup: { description } }: Bench) {
  const { start, end, kind, time } = description;
  const box = (key: "start" | "end", fits: (value: number) => boolean) =>
    numberBox({
      t,
      label: t(M[key]),
      value: description[key],
      integer: kind === "discrete",
      check: (value) => (fits(value) ? undefined : t(M.backwards)),
      onChange: (value) => store.set({ [key]: value }),
    });
  return html`<div class="row range">
    ${formula(t, time.symbol)} ${t(M.from)} ${box("start", (value) => value < end)}
    ${t(M.to)} ${box("end", (value) => value > start)} <span class="hint">${t.pick(time.unit)}</span>
  </div>`;
}
