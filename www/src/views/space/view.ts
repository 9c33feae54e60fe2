import { css, html, nothing, type PropertyValues } from "lit";
import type { Spread } from "../../api/space";
import { define, formula, noticeBox, Player, slider } from "../../controls";
import { call } from "../../engine";
import type { Figure } from "../../figure/spec";
import { scenarioOf } from "../../state/state";
import { resolve } from "../../workbench/setup";
import { Task } from "../../workbench/task";
import { folded, pairStyles } from "../pair";
import { ViewElement } from "../view";
import { extentOf, historyFigure, profileFigure, type Scene } from "./figures";
import { M } from "./messages";
import { sentenceOf, speeds, statement } from "./words";

interface Suggestion {
  duration: number;
  length: number;
}

/** The sliders of length and duration reach this many times more and less than what is suggested. */
const REACH = 10;
const USUAL_PATCH = 0.17;

export default class SpaceView extends ViewElement {
  static override styles = [
    pairStyles,
    css`
      .pair { --first: 2.3fr; }
      .row { column-gap: 2em; align-items: end; }
      .row .hint { flex: 1 1 14em; }
    `,
  ];

  override readonly holdsSentence = true;
  readonly #task = new Task<Spread>(this);
  readonly #player = new Player(this);
  #suggested: (Suggestion & { of: string }) | undefined;
  #scene: Scene | undefined;
  #history: Figure | undefined;

  /** From the model's own values and not the reader's, so that the axes hold still while a slider changes the speed. */
  get #suggestion(): Suggestion {
    const { model, state, stale, options } = this.context;
    const of = JSON.stringify([model, state.preset]);
    if (this.#suggested?.of !== of) {
      try {
        const usual = stale ? this.context : resolve({ ...scenarioOf(state), params: {}, start: null, end: null });
        const range = { start: usual.options.start, end: usual.options.end };
        this.#suggested = { of, ...call<Suggestion>("suggest_space", { model, params: usual.params, options: range }) };
      } catch {
        // The run itself then says what is wrong.
        this.#suggested = { of, duration: options.end - options.start, length: 100 };
      }
    }
    return this.#suggested;
  }

  get #values() {
    const { settings, state, options, description } = this.context;
    const usual = state.end === null ? this.#suggestion.duration : options.end - options.start;
    const duration = settings.number("duration", usual, 1e-9, 1e12);
    return {
      D: settings.number("D", 1, 1e-9, 1e9),
      patch: settings.number("patch", USUAL_PATCH, 0.01, 1),
      length: settings.number("length", this.#suggestion.length, 1e-9, 1e12),
      duration: description.kind === "discrete" ? Math.ceil(duration) : duration,
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { t, model, params, description, title } = this.context;
    const [{ D, patch, length, duration }, { start }] = [this.#values, this.context.options];
    const options = { start, end: start + duration, diffusion: D, length, patch: patch * length, points: 241 };
    const spread = this.#task.get({ name: "diffuse", request: { model, params, options }, subject: model });
    if (!changed.has("context") && spread === this.#scene?.spread) return;
    const [variable] = description.variables;
    this.#scene =
      spread?.t.length && variable
        ? { t, spread, variable, time: description.time, extent: extentOf(spread) }
        : undefined;
    this.#history = this.#scene && { ...historyFigure(this.#scene), title: `${title}: ${t(M.history)}` };
  }

  override render() {
    const { t, title, compact, description } = this.context;
    const scene = this.#scene;
    const caption = `${this.context.caption}; D = ${t.number(this.#values.D)}`;
    const row = Math.round(this.#player.position * ((scene?.spread.t.length ?? 1) - 1));
    const now = `${description.time.glyph} = ${t.number(scene?.spread.t[row] ?? description.start, 4)}`;
    const told = new Set(description.warnings.map(({ message }) => message));
    const warnings = scene?.spread.warnings.filter(({ message }) => !told.has(message));
    const figure = scene && { ...profileFigure(scene, row), title: `${title}: ${t(M.profile)}` };
    return html`${this.#task.failed ? this.#task.report(t) : nothing}
      <div class="pair ${compact ? "alone" : ""}">
        <lince-figure class="first" .figure=${figure} .caption=${`${caption}; ${now}`}></lince-figure>
        <div class="toolbar">${this.#player.controls(t, now)}</div>
        ${compact ? nothing : html`<lince-figure class="second" .figure=${this.#history} .caption=${caption}></lince-figure>`}
        <slot></slot>
      </div>
      ${this.#task.failed ? nothing : this.#task.report(t)} ${warnings?.map((warning) => noticeBox(t, warning))}
      ${scene && !compact ? speeds(scene) : nothing}`;
  }

  protected override controls() {
    const { t, settings, compact, description, options } = this.context;
    const values = this.#values;
    const of = (key: keyof typeof values) => ({
      t,
      value: values[key],
      onInput: (value: number) => settings.set({ [key]: value }),
    });
    const symbol = formula(t, { mathml: "<mi>D</mi>" });
    const diffusion = slider({
      ...of("D"),
      symbol,
      glyph: "D",
      label: t(M.diffusion),
      min: 0.02,
      max: 20,
      log: true,
      elastic: true,
    });
    if (compact) return diffusion;
    const end = options.start + values.duration;
    const around = (key: keyof Suggestion, integer = false) => {
      const [min, max] = [this.#suggestion[key] / REACH, this.#suggestion[key] * REACH];
      return slider({
        ...of(key),
        label: t(M[key]),
        min: integer ? Math.ceil(min) : min,
        max,
        integer,
        log: true,
        elastic: true,
      });
    };
    return [
      statement(this.context),
      diffusion,
      end === options.end
        ? nothing
        : html`<p class="hint">${t(M.longer, { end: `${description.time.glyph} = ${t.number(end)}` })}</p>`,
      folded(this.context, [
        slider({ ...of("patch"), label: t(M.patch), min: 0.01, max: 1, step: 0.01 }),
        around("length"),
        around("duration", description.kind === "discrete"),
      ]),
    ];
  }

  protected override sentence() {
    return this.#scene ? sentenceOf(this.#scene) : nothing;
  }
}

define("lince-space-view", SpaceView);
