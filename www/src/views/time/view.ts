import { css, html, nothing } from "lit";
import type { Run } from "../../api/types";
import { callout, define, icon, noticeBox, Player, progress, toggle } from "../../controls";
import type { Range, Viewport } from "../../figure/spec";
import { MOST_PINS, scenarioOf } from "../../state/state";
import { type Outcome, Runner } from "../../workbench/runner";
import { ViewElement } from "../view";
import { type Pinned, plotted, timeFigure } from "./figure";
import { M } from "./messages";
import { methodName, Pins } from "./pins";

const DASH_ARRAYS = ["6 4", "7 3 1 3", "1 4"];

export default class TimeView extends ViewElement {
  static override styles = css`
    .chip { min-height: 1.9em; padding: 0 0.5em 0 0.7em; border-radius: 1em; font-size: 0.87em; }
    .dash { flex: none; width: 1.8em; stroke: var(--muted); stroke-width: 2; stroke-linecap: round; }
    .toolbar { container-type: inline-size; column-gap: 0.6em; }
    .pin { position: relative; }
    @container (max-width: 30em) {
      .player { flex: 1 1 2.2em; }
      .player :is(input, output) { display: none; }
      .toggle { gap: 0.3em; font-size: 0.8em; }
      .pin { padding: 0; }
      .pin span { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
    }
  `;

  readonly #player = new Player(this);
  readonly #zoomed = new Runner(() => this.requestUpdate());
  readonly #pins = new Pins(() => this.requestUpdate());

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#zoomed.stop();
    this.#pins.keepOnly([]);
  }

  get #zoom(): Range | undefined {
    const { settings, options } = this.context;
    const [from, to] = [settings.number("from", NaN), settings.number("to", NaN)];
    return from < to && from < options.end && to > options.start ? [from, to] : undefined;
  }

  get #hidden(): string[] {
    const { settings, description } = this.context;
    return (
      settings.list("hide") ??
      description.helpers.filter(({ shown, value }) => !shown && value === null).map(({ name }) => name)
    );
  }

  #onZoom({ detail }: CustomEvent<Viewport | null>): void {
    this.context.settings.set({ from: detail?.x[0] ?? null, to: detail?.x[1] ?? null });
  }

  #pin(): void {
    const { store, state } = this.context;
    store.set({ pins: [...state.pins, scenarioOf(state)].slice(-MOST_PINS) });
  }

  #chips(pins: Pinned[]) {
    const { t, store, state } = this.context;
    const method = methodName(t, this.context);
    if (!pins.length && !method) return nothing;
    const pin = ({ name }: Pinned, index: number) =>
      html`<button type="button" class="chip" aria-label=${t(M.unpin, { name })} @click=${() => store.set({ pins: state.pins.toSpliced(index, 1) })}>
        <svg class="dash" viewBox="0 0 24 4" aria-hidden="true"><path d="M1 2h22" stroke-dasharray=${DASH_ARRAYS[index] ?? ""} /></svg>
        ${name}${icon("close")}
      </button>`;
    const chosenMethod = html`<button type="button" class="chip" title=${t(M.useAccurate)} @click=${() => store.set({ method: null, step: null })}>
      ${t(M.method, { method })}${icon("close")}</button>`;
    return html`<div class="row">${method ? chosenMethod : nothing}${pins.map(pin)}</div>`;
  }

  #reports({ run, error, busy, cancelled }: Outcome) {
    const { t } = this.context;
    if (busy) return progress({ t, fraction: busy.fraction, onCancel: busy.cancel });
    if (error) return noticeBox(t, error, "error");
    if (cancelled) return callout("warning", t(M.cancelled));
    const told = new Set(this.context.description.warnings.map(({ message }) => message));
    return run?.warnings.filter(({ message }) => !told.has(message)).map((warning) => noticeBox(t, warning));
  }

  #toolbar(reading: string, run: Run | undefined) {
    const { t, settings, description, state, compact, stale } = this.context;
    if (compact) return nothing;
    const flag = (key: "log" | "exact") =>
      toggle({ label: t(M[key]), checked: settings.flag(key), onChange: (on) => settings.set({ [key]: on || null }) });
    const present = JSON.stringify(scenarioOf(state));
    const disabled = !run || stale || state.pins.some((pin) => JSON.stringify(pin) === present);
    return html`<div class="toolbar">
      ${this.#player.controls(t, reading)} ${flag("log")} ${Object.keys(description.exact).length ? flag("exact") : nothing}
      <button type="button" class="pin" title=${t(M.pinHint)} ?disabled=${disabled} @click=${this.#pin}>${icon("pin")}<span>${t(M.pin)}</span></button>
    </div>`;
  }

  override render() {
    const { t, description, settings, title, caption } = this.context;
    const zoom = this.#zoom;
    const outcome = zoom ? this.#zoomed.get(this.context, zoom) : this.context.outcome;
    const { run } = outcome;
    const pins = this.#pins.get(this.context, zoom);
    const [from, to] = [
      Math.max(description.start, zoom?.[0] ?? -Infinity),
      Math.min(description.end, zoom?.[1] ?? Infinity),
    ];
    const time = from + this.#player.position * (to - from);
    const now = description.kind === "discrete" ? Math.floor(time) : time;
    const hidden = this.#hidden;
    const log = settings.flag("log");
    const until = this.#player.position < 1 ? now : undefined;
    const figure =
      run &&
      timeFigure(
        { t, description, run, pins, hidden, log, exact: settings.flag("exact"), zoomed: Boolean(zoom), until },
        title,
      );
    const leftOut =
      log &&
      plotted(description).some(
        ({ name }) => !hidden.includes(name) && run?.series[name]?.some((value, index) => value <= 0 && index > 0),
      );
    return html`<lince-figure class="fill" .figure=${figure} .caption=${caption} .hiddenLayers=${hidden}
        .viewport=${zoom ? { x: zoom, y: [0, 1] } : null} @figure-zoom=${this.#onZoom}
        @figure-toggle=${({ detail }: CustomEvent<string[]>) => settings.set({ hide: detail })}></lince-figure>
      ${this.#chips(pins)} ${leftOut ? html`<p class="hint">${t(M.notPositive)}</p>` : nothing} ${this.#reports(outcome)}
      ${this.#toolbar(`${description.time.glyph} = ${t.number(now, 3)}`, run)}`;
  }
}

define("lince-time-view", TimeView);
