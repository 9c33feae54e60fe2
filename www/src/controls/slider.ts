import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Translator } from "../i18n";
import { define, InlineElement, styled } from "./element";
import { COMMON } from "./messages";
import { numberBox, settle } from "./number";

export interface SliderOptions {
  t: Translator;
  /** What it means, in words. */
  label: string;
  /** Shown before the label, usually a `formula`; `glyph` is the same in plain text. */
  symbol?: unknown;
  glyph?: string;
  unit?: string;
  value: number;
  min: number;
  max: number;
  onInput: (value: number) => void;
  /** The default is a round number that gives a few hundred positions. */
  step?: number;
  integer?: boolean;
  /** Needs a positive `min`. */
  log?: boolean;
  /** Lets a typed value lie outside the range, which then stretches to hold it. */
  elastic?: boolean;
  /** A series index. */
  color?: number | undefined;
}

class Slider extends InlineElement {
  static override properties = { options: { attribute: false } };
  declare options: SliderOptions;
  #min = 0;
  #max = 1;
  /** The value that the thumb last gave: the range must not shrink under a moving thumb. */
  #slid: number | undefined;

  override willUpdate(): void {
    const { value, min, max } = this.options;
    if (value === this.#slid && this.#min <= min && this.#max >= max && this.options.elastic) return;
    this.#slid = undefined;
    this.#min = Math.min(min, value);
    // A value past the end, as after a fit, gets room to move both ways.
    this.#max = this.options.elastic && value > max ? 2 * value - this.#min : Math.max(max, value);
  }

  #onInput(event: Event): void {
    const { log, integer, onInput } = this.options;
    const position = (event.target as HTMLInputElement).valueAsNumber;
    const step = this.options.step ?? (integer ? 1 : 10 ** Math.floor(Math.log10((this.#max - this.#min) / 100)));
    const raw = log
      ? Number((10 ** position).toPrecision(3))
      : Number((Math.round(position / step) * step).toPrecision(12));
    const value = Math.min(this.#max, Math.max(this.#min, integer ? Math.round(raw) : raw));
    if (!Number.isFinite(value)) return;
    this.#slid = value;
    onInput(value);
  }

  override render() {
    const { t, label, symbol, glyph, unit, value, min, max, step, integer, log, elastic, color, onInput } =
      this.options;
    const name = [glyph, label].filter(Boolean).join(", ");
    const [from, to, at] = [this.#min, this.#max, value].map((x) => (log ? Math.log10(x) : x)) as [
      number,
      number,
      number,
    ];
    const look = {
      "--filled": `${(100 * (at - from)) / (to - from || 1)}%`,
      "--slider-color": color === undefined ? null : `var(--s${color % 8})`,
    };
    return html`
      <span class="name">${symbol}<span class="meaning">${label}${unit ? html` <span class="muted unit">(${unit})</span>` : nothing}</span></span>
      ${numberBox({ t, label: t(COMMON.valueOf, { name: glyph ?? label }), value, integer, onChange: onInput, ...(elastic ? {} : { min, max }) })}
      <input type="range" aria-label=${name} aria-valuetext="${t.number(value)} ${unit ?? ""}" min=${from} max=${to}
        step=${log ? "any" : (step ?? (integer ? 1 : "any"))} .value=${live(String(at))} ${styled(look)}
        @input=${this.#onInput} @change=${() => settle(this)} />`;
  }
}

define("lince-slider", Slider);

/** A name, a number box and a slider. */
export function slider(options: SliderOptions): TemplateResult {
  return html`<lince-slider .options=${options}></lince-slider>`;
}
