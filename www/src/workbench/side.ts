/** The side panel: what the model is, and the controls for its values. */

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Adjustable } from "../api/types";
import { button, icon } from "../controls";
import "../diagram/element";
import type { Translator } from "../i18n";
import { DEFAULT_VALUES } from "../state/state";
import type { Store } from "../state/store";
import { equations, showsBalances } from "./equations";
import { M } from "./messages";
import { type Bench, isChanged, presetChoice, rangeFields, sliders } from "./values";

/** Longer than this, a description is cut to three lines until the reader asks for the rest. */
const SHORT_ABOUT = 140;

export function about(t: Translator, text: string, open: boolean, onToggle: () => void) {
  if (!text) return nothing;
  const long = text.length > SHORT_ABOUT;
  return html`<div class="about">
    <p class=${long && !open ? "clamped" : ""}>${text}</p>
    ${long ? html`<button type="button" aria-expanded=${open} @click=${onToggle}>${t(open ? M.less : M.more)}</button>` : nothing}
  </div>`;
}

export function theory({ t, setup: { baseline } }: Bench) {
  return guard(
    [t, baseline],
    () => html`<lince-diagram .t=${t} .description=${baseline} ?hidden=${!baseline.flows.length}></lince-diagram>
      <details class="theory ${showsBalances(t, baseline) ? "balances" : ""}" open>
        <summary class="eyebrow">${t(M[baseline.kind])}</summary>
        ${equations(t, baseline)}
      </details>`,
  );
}

export function values(bench: Bench) {
  const { t, setup } = bench;
  const group = (title: string, content: unknown) =>
    html`<div class="group"><h2 class="eyebrow">${title}</h2>${content}</div>`;
  const list = (title: string, quantities: Adjustable[]) =>
    quantities.length ? group(title, sliders(bench, quantities)) : nothing;
  return html`${presetChoice(bench)} ${list(t(M.parameters), setup.description.parameters)}
    ${list(t(M.initial), setup.description.variables)} ${group(t(M.range), rangeFields(bench))}`;
}

/** `editing` is undefined for a view that carries its own model, whose settings are then what Reset clears. */
export function actions(t: Translator, store: Store, editing: boolean | undefined) {
  const { state } = store;
  const others = Object.entries(state.settings).filter(([key]) => !key.startsWith(`${state.view}.`));
  const canReset = editing === undefined ? others.length < Object.keys(state.settings).length : isChanged(state);
  const reset = () =>
    store.set(
      editing === undefined ? { settings: Object.fromEntries(others) } : { ...DEFAULT_VALUES, preset: state.preset },
    );
  const edit = html`<button type="button" class=${editing ? "primary" : ""} @click=${() => store.set({ editing: !editing })}>
    ${icon(editing ? "check" : "edit")}<span class="words">${t(editing ? M.done : M.edit)}</span></button>`;
  const quiet = { iconOnly: true, look: "quiet" } as const;
  return html`<div class="actions">
    ${editing === undefined ? nothing : edit}
    <button type="button" class="quiet" ?disabled=${!canReset} @click=${reset}>${icon("reset")}<span class="words">${t(M.reset)}</span></button>
    <span class="spacer"></span>
    ${button({ ...quiet, label: t(M.undo), icon: "undo", disabled: !store.canUndo, onClick: () => store.undo() })}
    ${button({ ...quiet, label: t(M.redo), icon: "redo", disabled: !store.canRedo, onClick: () => store.redo() })}
  </div>`;
}
