import { css, html, nothing } from "lit";
import { define, LinceElement } from "../controls";
import { fullEngine } from "../engine";
import { loadNarrator } from "../views/narrator";
import type { ViewContext } from "../views/view";
import plainSentence from "./plain-sentence";

/** The narrator may be slow, so it is asked no more often than this while a slider moves. */
const PAUSE_MILLISECONDS = 80;

let firstPaint: Promise<unknown> | undefined;

/** The words under the figure. */
class Sentence extends LinceElement {
  static override properties = { context: { attribute: false }, own: { attribute: false }, told: { state: true } };
  static override styles = css`
    p { font: 1.25em / 1.3 var(--font-serif); }
    math { font-size: 1em; }
    .unbroken { white-space: nowrap; }
    [aria-busy="true"] { opacity: 0; transition: opacity 0.2s 0.5s; }
  `;

  declare context: ViewContext;
  /** The view's own words, which take the place of any others. */
  declare own: unknown;
  declare told: { about: ViewContext; words: unknown } | undefined;
  #asked: { topic: string; controller: AbortController } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    this.#asked?.controller.abort();
    this.#timer = this.#asked = undefined;
  }

  override updated(): void {
    if (this.own !== undefined || !this.isConnected || this.#asked?.topic === topicOf(this.context)) return;
    this.#timer ??= setTimeout(() => this.#ask(), PAUSE_MILLISECONDS);
  }

  async #ask(): Promise<void> {
    this.#timer = undefined;
    const about = this.context;
    const controller = new AbortController();
    this.#asked?.controller.abort();
    this.#asked = { topic: topicOf(about), controller };
    let words: unknown;
    try {
      // The full engine is a large download, which must not start before the first figure is on screen.
      firstPaint ??= new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      await firstPaint;
      const [{ default: narrate }] = await Promise.all([loadNarrator(), fullEngine()]);
      words = await narrate(about, controller.signal);
    } catch {
      // The plain sentence is still true.
    }
    if (!controller.signal.aborted) this.told = { about, words };
  }

  override render() {
    const { context, told, own } = this;
    if (own === nothing) return nothing;
    const sameSubject =
      own === undefined && told?.words && told.about.model === context.model && told.about.t === context.t;
    // Words about values that have since changed fade away if their replacement is slow to come.
    const stale = Boolean(sameSubject) && told?.about.key !== context.key;
    return html`<p role="status" aria-busy=${stale}>${own ?? (sameSubject ? told.words : plainSentence(context))}</p>`;
  }
}

function topicOf({ key, t, run }: ViewContext): string {
  return `${t.lang} ${t.level} ${run?.status} ${key}`;
}

define("lince-sentence", Sentence);
