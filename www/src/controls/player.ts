import { html, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Translator } from "../i18n";
import { styled } from "./element";
import { button } from "./inputs";
import { COMMON } from "./messages";

/** Plays a position from 0 to 1, redrawing its host on each frame. It rests at 1 and never starts by itself. */
export class Player implements ReactiveController {
  position = 1;
  /** How long a whole play takes. */
  seconds: number;
  readonly #host: ReactiveControllerHost;
  #frame: number | undefined;

  constructor(host: ReactiveControllerHost, seconds = 8) {
    this.#host = host;
    this.seconds = seconds;
    host.addController(this);
  }

  get playing(): boolean {
    return this.#frame !== undefined;
  }

  play(): void {
    this.seek(this.position < 1 ? this.position : 0);
    let last: number | undefined;
    const advance = (now: number) => {
      // A tab that was hidden carries on from where it was.
      const elapsed = Math.min(now - (last ?? now), 100) / 1000;
      last = now;
      this.position = Math.min(1, this.position + elapsed / this.seconds);
      this.#frame = this.position < 1 ? requestAnimationFrame(advance) : undefined;
      this.#host.requestUpdate();
    };
    this.#frame = requestAnimationFrame(advance);
  }

  pause(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    this.#host.requestUpdate();
  }

  seek(position: number): void {
    this.pause();
    this.position = position;
  }

  hostDisconnected(): void {
    this.pause();
  }

  /** The play or pause button alone. */
  button(t: Translator): TemplateResult {
    const action = this.playing ? "pause" : "play";
    return button({ label: t(COMMON[action]), icon: action, iconOnly: true, onClick: () => this[action]() });
  }

  /** The button, a slider for the position, and `reading`, which says where that is: "t = 12". */
  controls(t: Translator, reading: string): TemplateResult {
    return html`<div class="player">
      ${this.button(t)}
      <input type="range" min="0" max="1" step="any" aria-label=${t(COMMON.time)} aria-valuetext=${reading}
        .value=${live(String(this.position))} ${styled({ "--filled": `${100 * this.position}%` })}
        @input=${(event: Event) => this.seek((event.target as HTMLInputElement).valueAsNumber)} />
      <output aria-live="off">${reading}</output>
    </div>`;
  }
}
