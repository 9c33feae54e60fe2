/** `<lince-lesson>`: one lesson, a step at a time. */

import { css, html, nothing, type PropertyValues } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Lesson } from "../api/lesson";
import { PageElement } from "../app/shell";
import { button, define, icon } from "../controls";
import { translator } from "../i18n";
import { ADVANCE } from "../present/entry";
import { Settings } from "../state/settings";
import { toLesson } from "./address";
import { builtIn, LESSON_IDS, type LessonId } from "./library";
import { M } from "./messages";
import { picture } from "./pictures";
import { Progress } from "./progress";
import { StepElement } from "./step";
import { Work } from "./work";

/** The work on the last lesson played outlives a visit to the laboratory. */
let latest: { text: string; works: Work[] } | undefined;

class Player extends PageElement {
  static override properties = { lesson: { attribute: false }, lessonId: { attribute: false } };
  static override styles = css`
    :host { width: 100%; max-width: 100em; margin-inline: auto; padding: 0 clamp(0.8em, 2vw, 1.6em); --room: min(100dvh - 7.8em, 52em); }
    :host([embedded]) { --room: 24em; }
    header { display: flex; flex-wrap: wrap; align-items: center; gap: 0.1em 0.4em; margin-bottom: 0.8em; }
    header > button { margin-left: -0.5em; }
    h1 { flex: 1 1 10em; font-size: 1.2em; color: var(--muted); }
    ol { display: flex; flex-wrap: wrap; gap: 0.3em; margin: 0; padding: 0; list-style: none; }
    ol button { min-width: 2.1em; min-height: 2.1em; padding: 0; border-radius: 50%; font-size: 0.93em; }
    ol .done { border-color: var(--good); color: var(--good); }
    ol [aria-current="step"], ol [aria-current="step"]:hover { border-color: var(--accent); background: var(--accent); color: var(--paper); }
    .onward { margin-top: 0.3em; padding-top: 0.8em; border-top: 1px solid var(--rule); font-size: 0.95em; }
    .ending { display: grid; justify-items: start; gap: 0.5em; }
    .ending button { text-align: start; }
  `;

  declare lesson: Lesson;
  /** Undefined for a lesson of one's own. */
  declare lessonId: LessonId | undefined;
  #shown: Work | undefined;

  get #settings(): Settings {
    return new Settings(this.shell.store, "lessons");
  }

  get #index(): number {
    return Math.round(this.#settings.number("step", 1, 1, this.lesson.steps.length)) - 1;
  }

  get #progress(): Progress {
    return new Progress(this.lesson, this.lessonId);
  }

  get #work(): Work {
    if (latest?.text !== this.lesson.text) latest = { text: this.lesson.text, works: [] };
    const work = latest.works[this.#index] ?? new Work(this.lesson, this.#index);
    latest.works[this.#index] = work;
    return work;
  }

  get #step(): StepElement | undefined {
    const element = this.renderRoot.querySelector("lince-step");
    return element instanceof StepElement ? element : undefined;
  }

  /** The next lesson of the same course. */
  get #sequel(): LessonId | undefined {
    const next = this.lessonId && LESSON_IDS[LESSON_IDS.indexOf(this.lessonId) + 1];
    return next && builtIn(next).level === this.lesson.level ? next : undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener(ADVANCE, this.#onAdvance);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener(ADVANCE, this.#onAdvance);
  }

  #onAdvance = (event: Event): void => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const direction = (event as CustomEvent<number>).detail;
    if (direction > 0 && this.#step?.advance()) return;
    const index = this.#index + direction;
    if (this.lesson.steps[index]) this.#go(index);
    else if (direction > 0 && this.#sequel) this.#open(this.#sequel);
  };

  #go(index: number): void {
    this.#settings.set({ step: String(index + 1) });
  }

  #open(id?: string): void {
    this.shell.store.set(toLesson(this.state, id));
  }

  #restart(): void {
    this.#progress.clear();
    latest = undefined;
    this.#go(0);
    this.requestUpdate();
  }

  #explore(): void {
    const { lang, theme } = this.state;
    this.shell.store.set({ ...this.#work.store.state, lang, theme, sliders: null });
  }

  override willUpdate(): void {
    this.toggleAttribute("embedded", this.state.embed);
    if (!this.#work.step.question) this.#progress.finish(this.#index);
  }

  override async updated(changed: PropertyValues): Promise<void> {
    const [before, step] = [this.#shown, this.#step];
    this.#shown = this.#work;
    if (before === this.#shown || (!before && changed.has("shell") && this.state.embed)) return;
    await step?.updateComplete;
    // Scrolling into view would also move the page that holds an embed.
    if (!this.state.embed) this.scrollIntoView({ block: "start" });
    step?.focusTitle();
  }

  #ending(done: boolean[]) {
    const { t } = this.shell;
    const [count, sequel] = [done.filter(Boolean).length, this.#sequel];
    const label = sequel ? t(M.sequel, { title: t.pick(builtIn(sequel).title) }) : t(M.all);
    return html`<div class="ending">
      <p>${count === done.length ? html`<strong class="good">${t(M.finished)}</strong>` : t(M.doneOf, { count, total: done.length })}</p>
      <div class="row">
        ${this.state.embed ? nothing : button({ label, ...(count === done.length && { look: "primary" }), onClick: () => this.#open(sequel) })}
        ${button({ label: t(M.restart), icon: "reset", look: "quiet", onClick: () => this.#restart() })}
      </div>
    </div>`;
  }

  override render() {
    const { lesson, state } = this;
    const t = translator(this.shell.t.lang, lesson.level ?? state.level);
    const [index, { done }] = [this.#index, this.#progress];
    const isLast = index === lesson.steps.length - 1;
    const dot = ({ title }: Lesson["steps"][number], other: number) => {
      const label = [t(M.step, { number: other + 1 }), t.pick(title), done[other] && t(M.done)]
        .filter(Boolean)
        .join(", ");
      return html`<li><button type="button" class=${done[other] ? "done" : ""} aria-label=${label} title=${label}
        aria-current=${other === index ? "step" : nothing} @click=${() => this.#go(other)}
        >${done[other] ? icon("check") : other + 1}</button></li>`;
    };
    const onSolved = () => {
      this.#progress.finish(index);
      this.requestUpdate();
    };
    return html`<header>
        ${state.embed ? nothing : button({ label: t(M.all), icon: "left", iconOnly: true, look: "quiet", onClick: () => this.#open() })}
        <h1>${t.pick(lesson.title)}</h1>
        <nav aria-label=${t(M.steps)}><ol>${lesson.steps.map(dot)}</ol></nav>
      </header>
      ${keyed(
        this.#work,
        html`<lince-step .t=${t} .work=${this.#work} .picture=${this.lessonId && picture(this.lessonId)} @step-solved=${onSolved}>
          <div class="row onward">
            ${index ? button({ label: t(M.previous), icon: "left", iconOnly: true, look: "quiet", onClick: () => this.#go(index - 1) }) : nothing}
            ${state.embed ? nothing : button({ label: t(M.explore), hint: t(M.exploreHint), icon: "sliders", look: "quiet", onClick: () => this.#explore() })}
            <span class="spacer"></span>
            ${isLast ? nothing : button({ label: t(M.next), ...(done[index] && { look: "primary" }), onClick: () => this.#go(index + 1) })}
          </div>
          ${isLast ? this.#ending(done) : nothing}
        </lince-step>`,
      )}`;
  }
}

define("lince-lesson", Player);
