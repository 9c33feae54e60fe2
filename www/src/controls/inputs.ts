/** Buttons and choices. Labels are already translated. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type IconName, icon } from "./icons";

export interface ButtonOptions {
  label: string;
  onClick: (event: MouseEvent) => void;
  icon?: IconName | undefined;
  /** The label becomes the tooltip and the accessible name. */
  iconOnly?: boolean;
  look?: "primary" | "quiet";
  /** Makes it a switch that stays down. */
  pressed?: boolean;
  disabled?: boolean;
  hint?: string;
}

export function button({
  label,
  onClick,
  iconOnly,
  look,
  pressed,
  disabled,
  hint,
  ...rest
}: ButtonOptions): TemplateResult {
  const name = iconOnly ? label : nothing;
  return html`<button type="button" class="${look ?? ""} ${iconOnly ? "icon-only" : ""}" aria-label=${name}
    title=${hint ?? name} aria-pressed=${pressed ?? nothing} ?disabled=${disabled} @click=${onClick}
    >${rest.icon && icon(rest.icon)}${iconOnly ? nothing : label}</button>`;
}

export interface ChoiceOptions<T> {
  label: string;
  value: T;
  options: readonly { value: T; label: string }[];
  onChange: (value: T) => void;
}

export function select<T>(choice: ChoiceOptions<T> & { hideLabel?: boolean }): TemplateResult {
  const choose = (event: Event) => {
    const option = choice.options[(event.target as HTMLSelectElement).selectedIndex];
    if (option) choice.onChange(option.value);
  };
  return html`<label class="field">
    ${choice.hideLabel ? nothing : html`<span>${choice.label}</span>`}
    <select aria-label=${choice.label} @change=${choose}>
      ${choice.options.map(({ value, label }) => html`<option .selected=${live(value === choice.value)}>${label}</option>`)}
    </select>
  </label>`;
}

/** Two to four short choices, all in sight. The label is for screen readers. */
export function segmented<T>({ label, value, options, onChange }: ChoiceOptions<T>): TemplateResult {
  return html`<div class="segmented" role="group" aria-label=${label}>
    ${options.map((option) => button({ label: option.label, pressed: option.value === value, onClick: () => onChange(option.value) }))}
  </div>`;
}

export function toggle(options: {
  label: unknown;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): TemplateResult {
  const change = (event: Event) => options.onChange((event.target as HTMLInputElement).checked);
  return html`<label class="toggle">
    <input type="checkbox" .checked=${live(options.checked)} @change=${change} /><span>${options.label}</span>
  </label>`;
}
