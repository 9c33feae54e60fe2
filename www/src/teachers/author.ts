/** Writing a lesson in the page: the text is checked as it is typed, and can be played, printed and saved. */

import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { type Lesson, readLesson, verifyLesson } from "../api/lesson";
import { PageElement } from "../app/shell";
import { button, COMMON, callout, chooseFile, define, fileStem, noticeText, saveFile, select } from "../controls";
import { isCancelled } from "../engine";
import { isNotice, messages } from "../i18n";
import { ATTACHMENT, OWN, toLesson } from "../lessons/address";
import { builtIn, LESSON_IDS } from "../lessons/library";
import { M as LESSONS } from "../lessons/messages";
import { lessonText } from "../lessons/open";
import { Work } from "../lessons/work";
import { recall, remember } from "../state/storage";
import { guideStyles } from "./styles";
import { REFERENCE, TEMPLATE } from "./template";

const DRAFT = "lesson-draft.v1";
const PAUSE_MILLISECONDS = 400;

const M = messages({
  lead: {
    en: "A lesson is plain text. Change this one, and Lince checks it as you type, solving every challenge to be sure that it can be done. To hand it out, play it and choose Share: the link or the file carries the lesson inside.",
    pt: "Uma lição é texto simples. Altere esta, e o Lince verifica-a enquanto escreve, resolvendo cada desafio para garantir que tem solução. Para a distribuir, abra-a e escolha Partilhar: a ligação ou o ficheiro levam a lição lá dentro.",
    br: "Uma lição é texto simples. Altere esta, e o Lince a verifica enquanto você escreve, resolvendo cada desafio para garantir que tem solução. Para distribuí-la, abra-a e escolha Compartilhar: o link ou o arquivo levam a lição dentro.",
  },
  text: { en: "The lesson’s text", pt: "Texto da lição" },
  from: { en: "Start from", pt: "Partir de" },
  template: { en: "A short example", pt: "Um exemplo curto" },
  undo: { en: "Bring back the earlier text", pt: "Recuperar o texto anterior" },
  good: { en: "The lesson is ready. Steps: {count}.", pt: "A lição está pronta. Passos: {count}." },
  play: { en: "Play it", pt: "Experimentar" },
  worksheet: { en: "Worksheet", pt: "Ficha de trabalho", br: "Folha de atividades" },
  save: { en: "Save", pt: "Guardar", br: "Salvar" },
  goTo: { en: "Go to the line", pt: "Ir para a linha" },
  unstored: {
    en: "This browser is not keeping your draft. Save it before you leave.",
    pt: "Este navegador não guarda o seu rascunho. Guarde-o antes de sair.",
    br: "Este navegador não está guardando seu rascunho. Salve-o antes de sair.",
  },
  reference: { en: "What a lesson can say", pt: "O que uma lição pode dizer" },
});

/** Outlives the element, for where the browser stores nothing. */
let draft: string | undefined;

class Author extends PageElement {
  static override properties = { result: { state: true } };
  static override styles = [
    guideStyles,
    css`
      textarea { display: block; width: 100%; padding: 0.7em 0.9em; font-size: 0.93em; line-height: 1.5; }
      .status { min-height: 2.6em; }
      dl { display: grid; grid-template-columns: auto 1fr; gap: 0.45em 1.5em; align-items: baseline; }
      dd { margin: 0; }
      @media (max-width: 639px) {
        dl { display: block; }
        dd { margin-bottom: 0.6em; }
      }
    `,
  ];

  /** Undefined while the text is being checked. */
  declare result: { lesson?: Lesson; problem?: unknown } | undefined;
  /** The text that an example or a file took the place of. */
  #replaced: string | undefined;
  #unstored = false;
  #checking = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;

  get #text(): string {
    const stored = recall(DRAFT);
    return draft ?? (typeof stored === "string" ? stored : this.shell.t(TEMPLATE));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#timer = setTimeout(() => this.#check());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    this.#checking.abort();
  }

  #write(text: string, replaces = false): void {
    this.#replaced = replaces ? this.#text : this.#replaced;
    draft = text;
    this.#unstored = !remember(DRAFT, text);
    this.result = undefined;
    this.requestUpdate();
    this.#checking.abort();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), PAUSE_MILLISECONDS);
  }

  async #check(): Promise<void> {
    this.#checking = new AbortController();
    try {
      const lesson = readLesson(this.#text);
      await verifyLesson(lesson.text, this.#checking.signal);
      const lacking = lesson.steps.map((_, index) => new Work(lesson, index)).find(({ dropped }) => dropped.length);
      const message = lacking && this.shell.t(LESSONS.dropped, { parts: lacking.dropped.join(", ") });
      this.result = lacking ? { problem: { code: "", message, line: lacking.step.line } } : { lesson };
    } catch (problem) {
      if (!isCancelled(problem)) this.result = { problem };
    }
  }

  #goTo(line: number): void {
    const area = this.renderRoot.querySelector("textarea");
    const lines = this.#text.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    // Browsers scroll to the caret on focus, but not to a selection.
    area?.setSelectionRange(start, start);
    area?.focus();
    area?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  }

  async #open(): Promise<void> {
    const file = await chooseFile(".lesson,.txt");
    const text = file && (await lessonText(file, this.shell));
    if (text !== undefined) this.#write(text, true);
  }

  #status() {
    const { t } = this.shell;
    const { lesson, problem } = this.result ?? {};
    if (lesson) return callout("info", t(M.good, { count: lesson.steps.length }));
    if (!problem) return html`<p class="muted">${t(COMMON.working)}</p>`;
    const line = isNotice(problem) ? problem.line : undefined;
    const go = line && html`<div class="row">${button({ label: t(M.goTo), onClick: () => this.#goTo(line) })}</div>`;
    return callout("warning", html`${noticeText(t, problem)}${go}`);
  }

  override render() {
    const { t, store } = this.shell;
    const text = this.#text;
    const lesson = this.result?.lesson;
    const starts = [
      { value: "", label: "…" },
      { value: t(TEMPLATE), label: t(M.template) },
      ...LESSON_IDS.map(builtIn).map((each) => ({ value: each.text, label: t.pick(each.title) })),
    ];
    const toWorksheet = () =>
      store.set({
        attachments: { ...this.state.attachments, [ATTACHMENT]: text },
        settings: { ...this.state.settings, "teachers.id": "worksheets", "teachers.lesson": OWN },
      });
    const replaced = this.#replaced;
    return html`<div class="guide">
      <p>${t(M.lead)}</p>
      <div class="row">
        ${select({ label: t(M.from), value: "", options: starts, onChange: (start) => start && this.#write(start, true) })}
        ${button({ label: t(LESSONS.openFile), icon: "open", onClick: () => this.#open() })}
        ${replaced === undefined ? nothing : button({ label: t(M.undo), icon: "undo", onClick: () => this.#write(replaced, true) })}
      </div>
      <textarea rows="20" aria-label=${t(M.text)} spellcheck="false" autocapitalize="off" .value=${live(text)}
        @input=${(event: Event) => this.#write((event.target as HTMLTextAreaElement).value)}></textarea>
      <div class="status">${this.#status()}</div>
      ${this.#unstored ? callout("warning", t(M.unstored)) : nothing}
      <div class="row">
        ${button({ label: t(M.play), icon: "play", look: "primary", disabled: !lesson, onClick: () => store.set(toLesson(this.state, OWN, text)) })}
        ${button({ label: t(M.worksheet), icon: "print", disabled: !lesson, onClick: toWorksheet })}
        ${button({ label: t(M.save), icon: "download", onClick: () => saveFile(`${fileStem(t.pick(lesson?.title))}.lesson`, text, "application/octet-stream") })}
      </div>
      <h2>${t(M.reference)}</h2>
      <dl>${Object.entries(REFERENCE).map(([example, meaning]) => html`<dt><code>${example}</code></dt><dd>${t(meaning)}</dd>`)}</dl>
    </div>`;
  }
}

define("lince-author", Author);
