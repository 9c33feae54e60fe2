/** The side panel: what is free, within which bounds, and on which scale. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Adjustable } from "../../api/types";
import { toggle } from "../../controls";
import { adjustables } from "../../workbench/setup";
import { initialGlyph } from "../../workbench/words";
import type { ViewContext } from "../view";
import { M } from "./messages";
import type { Plan } from "./plan";

/** β, or P(1790) for an initial value. */
export function glyphOf({ t, description }: ViewContext, plan: Plan, quantity: Adjustable): string {
  const isParameter = description.parameters.includes(quantity);
  return isParameter ? quantity.glyph : initialGlyph(t, { ...description, start: plan.options.start }, quantity);
}

function boundBox({ t, settings }: ViewContext, key: string, label: string, value: number | null | undefined) {
  const change = ({ target }: Event) => {
    const box = target as HTMLInputElement;
    const text = box.value.trim();
    const infinite = /^([-−+]?)(∞|inf\w*)$/i.exec(text);
    const bound = infinite ? (/[-−]/.test(text) ? -Infinity : Infinity) : t.parse(text);
    box.setCustomValidity(text && Number.isNaN(bound) ? t(M.notABound) : "");
    if (box.reportValidity()) settings.set({ [key]: text ? String(bound) : null });
  };
  const shown = typeof value !== "number" ? "" : Number.isFinite(value) ? t.editable(value) : t.number(value);
  return html`<input type="text" aria-label=${label} placeholder=${t(M.automatic)} .value=${live(shown)} @change=${change} />`;
}

export function choices(context: ViewContext, plan: Plan) {
  const { t, settings, description, level } = context;
  const { free, bounds, scale } = plan.options;
  const all = adjustables(description).map((quantity) => ({
    name: quantity.name,
    glyph: glyphOf(context, plan, quantity),
  }));
  const freedom = all.map(({ name, glyph }) =>
    toggle({ label: glyph, checked: free.includes(name), onChange: (on) => settings.set({ [`free.${name}`]: on }) }),
  );
  const limits = all
    .filter(({ name }) => free.includes(name))
    .map(
      ({ name, glyph }) => html`${boundBox(context, `low.${name}`, t(M.lowest, { name: glyph }), bounds?.[name]?.[0])}
        <span>≤ ${glyph} ≤</span>${boundBox(context, `high.${name}`, t(M.highest, { name: glyph }), bounds?.[name]?.[1])}`,
    );
  const isAdvanced = scale === "log" || Object.values(bounds ?? {}).some((ends) => ends.some((end) => end !== null));
  const more = html`<details>
    <summary>${t(M.boundsAndScale)}</summary>
    <div class="stack">
      <div class="bounds">${limits}</div>
      <p class="hint">${t(M.boundsHint)}</p>
      ${toggle({ label: t(M.logScale), checked: scale === "log", onChange: (on) => settings.set({ log: on || null }) })}
    </div>
  </details>`;
  return html`<div role="group" aria-label=${t(M.free)}>
    <h2 class="eyebrow">${t(M.free)}</h2>
    <div class="toolbar free">${freedom}</div>
    ${level === "university" || isAdvanced ? more : nothing}
  </div>`;
}
