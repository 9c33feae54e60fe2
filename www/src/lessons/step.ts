/** `<lince-step>`: a story, a live figure and a question. It fires `step-solved`. */

import { html, nothing, type PropertyValues } from "lit";
import { live } from "lit/directives/live.js";
import { type Goal, type Question, type Reading, readGoals } from "../api/lesson";
import { button, COMMON, callout, define, icon, LinceElement, noticeBox } from "../controls";
import type { Translator } from "../i18n";
import { M } from "./messages";
import { isEmpty, paragraphs, phrase, proseStyles } from "./prose";
import "./scene";
import { stepStyles } from "./styles";
import type { Work } from "./work";

/** Failed attempts after which the solution is offered. */
const PATIENCE = 2;

export function goalLabel(t: Translator, { kind, text, label }: Goal) {
  if (!isEmpty(label)) return phrase(t, label);
  return kind === "goal" ? html`<code>${text}</code>` : t.rich(M[kind], { what: html`<code>${text}</code>` });
}

export class StepElement extends LinceElement {
  static override properties = { t: { attribute: false }, work: { attribute: false }, picture: { attribute: false } };
  static override styles = [proseStyles, stepStyles];

  declare t: Translator;
  declare work: Work;
  declare picture: unknown;
  #unreadable = false;
  #unsubscribe: (() => void) | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  override willUpdate(changed: PropertyValues): void {
    if (this.#unsubscribe && !changed.has("work")) return;
    this.#unsubscribe?.();
    this.#unsubscribe = this.work.store.subscribe(() => this.requestUpdate());
  }

  /** A presenter's click: uncovers the figure, then gives the answer. Returns whether there was either to do. */
  advance(): boolean {
    const { work } = this;
    if (work.isSettled) return false;
    if (work.isLocked) work.uncovered = true;
    else if (!work.checking) void this.#act(work.reveal(this.t), true);
    this.requestUpdate();
    return true;
  }

  focusTitle(): void {
    this.renderRoot.querySelector("h2")?.focus({ preventScroll: true });
  }

  /** Redraws before and after something that takes time, and then brings its result into sight. */
  async #act(action: Promise<void> | void, show = false): Promise<void> {
    this.requestUpdate();
    await action;
    if (this.work.verdict?.outcome === "right") this.dispatchEvent(new Event("step-solved"));
    this.requestUpdate();
    await this.updateComplete;
    if (show) this.renderRoot.querySelector(".feedback")?.scrollIntoView({ block: "nearest" });
  }

  #submit(question: Question): void {
    const { t, work } = this;
    const number = t.parse(work.typed);
    this.#unreadable =
      question.kind === "choice" ? work.choice === null : question.kind === "number" && Number.isNaN(number);
    if (this.#unreadable || work.checking) this.requestUpdate();
    else if (work.isLocked) void this.#act(work.predict());
    else void this.#act(work.check(number), true);
  }

  #answer(given: Parameters<Work["answer"]>[0]): void {
    this.#unreadable = false;
    void this.#act(this.work.answer(given));
  }

  #inputs(question: Question) {
    const { t, work } = this;
    if (question.kind === "number") {
      return html`<label class="field typed"><span>${t(work.isLocked ? M.yourGuess : M.yourAnswer)}</span>
        <input type="text" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="done"
          aria-invalid=${this.#unreadable} .value=${live(work.typed)}
          @input=${(event: Event) => this.#answer({ typed: (event.target as HTMLInputElement).value })}
          @keydown=${({ key }: KeyboardEvent) => key === "Enter" && this.#submit(question)} />
        ${t.pick(question.unit)}</label>`;
    }
    return question.choices.map(
      ({ text, right }, choice) => html`<label class="choice ${right && work.isSettled ? "right" : ""}">
        <input type="radio" name="choice" .checked=${live(work.choice === choice)} @change=${() => this.#answer({ choice })} />
        <span>${phrase(t, text)}</span>
        ${work.prediction?.choice === choice ? html`<span class="badge">${t(M.predicted)}</span>` : nothing}
        ${right && work.isSettled ? icon("check") : nothing}
      </label>`,
    );
  }

  #question(question: Question) {
    const { t, work } = this;
    const heading = question.kind === "challenge" ? M.challenge : question.predict ? M.predict : M.question;
    const guess = question.kind === "number" && work.prediction?.typed;
    return html`<div class="question" role="group" aria-labelledby="prompt">
      <p class="eyebrow">${t(heading)}</p>
      <div id="prompt">${paragraphs(t, question.prompt)}</div>
      ${this.#inputs(question)} ${guess ? html`<p class="hint">${t(M.youGuessed, { guess })}</p>` : nothing}
      ${this.#unreadable ? callout("error", t(question.kind === "number" ? COMMON.notANumber : M.chooseOne)) : nothing}
      ${question.predict ? this.#commitment(question) : nothing}
    </div>`;
  }

  /** The button gives way to the words that say what to try, which take the keyboard's place from it. */
  #commitment(question: Question) {
    const { t, work } = this;
    const commit = async () => {
      this.#submit(question);
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>(".experiment")?.focus();
    };
    if (work.isLocked)
      return html`<div class="row">${button({ label: t(M.commit), look: "primary", onClick: commit })}</div>`;
    return html`<div class="experiment" tabindex="-1">
      <p class="eyebrow">${t(M.nowTry)}</p>
      ${paragraphs(t, question.experiment)}
      ${work.isSettled ? nothing : html`<p class="hint">${t(M.mayChange)}</p>`}
    </div>`;
  }

  #goals({ goals }: Question) {
    const { t, work } = this;
    if (!goals.length) return nothing;
    void work.vaccines?.count().then((changed) => changed && this.requestUpdate());
    let readings: Reading[] = [];
    try {
      readings = readGoals(work.lesson, work.index, work.attempt());
    } catch {
      // The figure says what is wrong with these values.
    }
    const line = (goal: Goal, index: number) => {
      const { value, met } = readings[index] ?? { value: NaN, met: false };
      const state = met ?? (work.verdict?.outcome === "right" || null);
      return html`<li class=${state ? "met" : ""}>${icon(state === null ? "more" : state ? "check" : "close")}
        <span>${goalLabel(t, goal)}</span><b>${t.number(value, 4)}</b>
        ${state === null ? nothing : html`<span class="visually-hidden">${t(state ? M.met : M.unmet)}</span>`}</li>`;
    };
    return html`<ul class="goals" aria-label=${t(M.goals)}>${goals.map(line)}</ul>`;
  }

  #feedback(question: Question) {
    const { t, work } = this;
    const { verdict, error } = work;
    if (error) return noticeBox(t, error, "error");
    const why = paragraphs(t, question.why);
    if (verdict?.outcome === "right")
      return html`<div class="result right"><p>${icon("check")}<strong>${t(M.right)}</strong></p>${why}</div>`;
    const words =
      verdict && (verdict.outcome === "wrong" && question.kind === "challenge" ? M.unmetGoals : M[verdict.outcome]);
    return [
      words
        ? html`<div class="result wrong"><p>${icon("close")}${t(words)} ${verdict?.notice ? t.notice(verdict.notice) : ""}</p></div>`
        : nothing,
      work.revealed ? html`<div class="result"><p><strong>${t(M.solution)}</strong></p>${why}</div>` : nothing,
    ];
  }

  #outcome(question: Question) {
    const { t, work } = this;
    if (work.isLocked) return nothing;
    const hint = () => {
      work.hints++;
      void this.#act(undefined, true);
    };
    const stuck = work.hints >= question.hints.length && work.failures >= (question.hints.length ? 1 : PATIENCE);
    const help =
      work.hints < question.hints.length && work.failures <= PATIENCE + question.hints.length
        ? { label: t(work.hints ? M.anotherHint : M.hint), onClick: hint }
        : {
            label: t(M.reveal),
            onClick: () => this.#act(work.reveal(t), true),
            disabled: !stuck && work.failures < PATIENCE,
          };
    const shownHint = (text: Question["why"], index: number) =>
      html`<div class="clue"><p class="eyebrow">${t(M.hintNumber, { number: index + 1 })}</p>${paragraphs(t, text)}</div>`;
    return html`<div class="row">
        ${button({ label: t(M.check), icon: "check", ...(work.isSettled ? {} : { look: "primary" }), onClick: () => this.#submit(question) })}
        ${work.verdict?.outcome === "right" ? nothing : button({ ...help, look: "quiet" })}
      </div>
      <div class="feedback" aria-live="polite" aria-busy=${work.checking}>
        ${work.isSettled ? nothing : question.hints.slice(0, work.hints).map(shownHint)} ${this.#feedback(question)}
      </div>`;
  }

  override render() {
    const { t, work } = this;
    const { title, text, question } = work.step;
    // On a phone the figure comes between the two parts, so a question about what it shows goes after it.
    const asksFirst = question && (question.predict || question.kind === "challenge");
    return html`<div class="story">
        <h2 tabindex="-1">${t.pick(title) || t(M.step, { number: work.index + 1 })}</h2>
        ${paragraphs(t, text)} ${asksFirst ? this.#question(question) : nothing}
      </div>
      <div class="figure">
        <lince-scene .t=${t} .work=${work} .picture=${this.picture} .locked=${work.isLocked} .quiet=${!work.isSettled}></lince-scene>
        ${question ? this.#goals(question) : nothing}
      </div>
      <div class="outcome">
        ${question && !asksFirst ? this.#question(question) : nothing} ${question ? this.#outcome(question) : nothing}
        <slot></slot>
      </div>`;
  }
}

define("lince-step", StepElement);
