import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Translator } from "../i18n";
import { define, InlineElement } from "./element";
import { COMMON } from "./messages";

export interface NumberOptions {
  t: Translator;
  /** The accessible name. */
  label: string;
  value: number;
  onChange: (value: number) => void;
  min?: number | undefined;
  max?: number | undefined;
  integer?: boolean | undefined;
  /** Returns what is wrong with a value, if anything. */
  check?: (value: number) => string | undefined;
}

/** Tells the workbench that a gesture is over, so that the next change is a new step to undo. */
export function settle(element: Element): void {
  element.dispatchEvent(new Event("lince-settle", { bubbles: true, composed: true }));
}

class NumberBox extends InlineElement {
  static override properties = { options: { attribute: false }, typed: { state: true }, problem: { state: true } };
  declare options: NumberOptions;
  /** What has been typed and not yet accepted. */
  declare typed: string | undefined;
  declare problem: string | undefined;

  #problemWith(value: number): string | undefined {
    const { t, min = -Infinity, max = Infinity, integer, check } = this.options;
    if (Number.isNaN(value)) return t(COMMON.notANumber);
    if (integer && !Number.isInteger(value)) return t(COMMON.whole);
    if (value < min) return t(COMMON.atLeast, { min });
    if (value > max) return t(COMMON.atMost, { max });
    return check?.(value);
  }

  #accept(): void {
    if (this.typed === undefined) return;
    const value = this.options.t.parse(this.typed);
    this.problem = this.#problemWith(value);
    if (this.problem) return;
    this.typed = undefined;
    this.options.onChange(value);
    settle(this);
  }

  #abandon(): void {
    this.typed = this.problem = undefined;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key === "Enter") this.#accept();
    if (event.key === "Escape") this.#abandon();
  }

  #onInput(event: Event): void {
    this.typed = (event.target as HTMLInputElement).value;
    this.problem = undefined;
  }

  override willUpdate(changed: Map<string, unknown>): void {
    const before = changed.get("options") as NumberOptions | undefined;
    if (before && before.value !== this.options.value) this.#abandon();
  }

  override render() {
    const { t, label, value } = this.options;
    return html`<input class="number" type="text" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="done"
        aria-label=${label} aria-invalid=${this.problem ? "true" : nothing} .value=${live(this.typed ?? t.editable(value))}
        @input=${this.#onInput} @keydown=${this.#onKey} @blur=${this.#accept}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
      />${this.problem && html`<span class="problem" role="alert">${this.problem}</span>`}`;
  }
}

define("lince-number", NumberBox);

/** A box that takes 0,5 and 1/14, and says what is wrong with anything else. */
export function numberBox(options: NumberOptions): TemplateResult {
  return html`<lince-number .options=${options}></lince-number>`;
}

/** A number box with its label in sight. */
export function numberField(options: NumberOptions): TemplateResult {
  return html`<div class="field"><span>${options.label}</span>${numberBox(options)}</div>`;
}
