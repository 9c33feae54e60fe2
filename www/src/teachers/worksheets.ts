/** A lesson on paper: its steps with room to answer, and the answers on a page of their own. */

import { css, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { until } from "lit/directives/until.js";
import { type Attempt, type Lesson, type Question, readLesson, solution } from "../api/lesson";
import { PageElement } from "../app/shell";
import { button, define, noticeBox, select, toggle } from "../controls";
import { messages, type Translator, translator } from "../i18n";
import { ATTACHMENT, lessonState, OWN } from "../lessons/address";
import { builtIn, isLessonId, LESSON_IDS } from "../lessons/library";
import { M as LESSONS } from "../lessons/messages";
import { paragraphs, phrase, proseStyles } from "../lessons/prose";
import "../lessons/scene";
import { goalLabel } from "../lessons/step";
import { Work } from "../lessons/work";
import { isLocal, linkTo, publishedAddress, shareable, webAddress } from "../share/links";
import { LEGIBLE, qrCode } from "../share/qr";
import { Settings } from "../state/settings";
import { M as TEACHERS } from "./messages";

const M = messages({
  lesson: { en: "Lesson", pt: "Lição" },
  own: { en: "Your own lesson", pt: "A sua lição" },
  withAnswers: {
    en: "With the answers, on a last page",
    pt: "Com as soluções, numa página à parte",
    br: "Com as respostas, em uma página separada",
  },
  answers: { en: "Answers: {title}", pt: "Soluções: {title}", br: "Respostas: {title}" },
  name: { en: "Name", pt: "Nome" },
  code: { en: "QR code of this lesson", pt: "Código QR desta lição" },
  seen: { en: "What I saw", pt: "O que observei" },
  copy: {
    en: "Sketch the figure that you see on the screen.",
    pt: "Faça um esboço da figura que vê no ecrã.",
    br: "Faça um esboço da figura que você vê na tela.",
  },
  why: { en: "Why?", pt: "Porquê?", br: "Por quê?" },
  central: { en: "Vaccinate the most central people.", pt: "Vacinar as pessoas mais centrais." },
  example: { en: "For example, {values}", pt: "Por exemplo, {values}" },
});

const letter = (index: number) => `${String.fromCharCode(65 + (index % 26))}.`;
const blank = (label: unknown, after: unknown = nothing) => html`<p class="blank">${label}<span></span>${after}</p>`;

/** On paper every figure is in plain sight, and a later one of the same model may answer a prediction. */
function givesAway(later: Work, earlier: Work): boolean {
  const [mine, its] = [later.store.state, earlier.store.state];
  const isNear = later.index === earlier.index + 1 || (earlier.step.covered && mine.view === its.view);
  return earlier.isLocked && mine.model === its.model && isNear;
}

class Worksheets extends PageElement {
  static override styles = [
    proseStyles,
    css`
      .toolbar { margin: 0.8em 0 1em; }
      .sheet { padding: 1.5em clamp(0.8em, 3vw, 2em); border: 1px solid var(--rule); background: var(--paper); --figure-height: 15em; }
      .sheet + .sheet { margin-top: 1em; break-before: page; }
      header { display: flex; align-items: flex-start; gap: 1.5em; }
      header > div { flex: 1; }
      .qr { flex: none; width: 6.5em; }
      section { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 19em), 1fr)); gap: 0.6em 1.5em; margin-top: 1em; padding-top: 1em; border-top: 1px solid var(--rule); break-inside: avoid; }
      .stack { gap: 0.45em; }
      .prompt { font-weight: 600; }
      lince-scene { align-self: start; min-height: 15em; font-size: 0.9em; }
      .frame { display: grid; place-items: end center; align-self: start; min-height: 15em; padding: 1em; border: 1.5px dashed var(--edge); border-radius: var(--radius); font-size: 0.9em; }
      .options { margin: 0; padding: 0; list-style: none; }
      .options li { margin-top: 0.2em; }
      .box { display: inline-block; width: 0.85em; height: 0.85em; margin-right: 0.5em; border: 1px solid var(--ink); vertical-align: -0.1em; }
      .blank { display: flex; align-items: baseline; gap: 0.5em; margin-top: 0.6em; }
      .blank > span:empty { flex: 1; border-bottom: 1px solid var(--edge); }
      .key { margin-top: 0.9em; break-inside: avoid; }
      @media print {
        .toolbar { display: none; }
        .sheet { padding: 0; border: 0; font-size: 9.5pt; }
        section { grid-template-columns: 1fr 1fr; }
      }
    `,
  ];

  #current: { lesson: Lesson; works: Work[]; solutions: Promise<Attempt>[] } | undefined;

  #load(id: string) {
    const text = isLessonId(id) ? builtIn(id).text : (this.state.attachments[ATTACHMENT] ?? "");
    if (this.#current?.lesson.text !== text) {
      const lesson = isLessonId(id) ? builtIn(id) : readLesson(text);
      this.#current = { lesson, works: lesson.steps.map((_, index) => new Work(lesson, index)), solutions: [] };
    }
    return this.#current;
  }

  #room(t: Translator, work: Work, question: Question) {
    const tick = (content: unknown) => html`<li><span class="box"></span>${content}</li>`;
    const room = {
      choice: () =>
        html`<ul class="options">${question.choices.map(({ text }, i) => tick([letter(i), " ", phrase(t, text)]))}</ul>`,
      number: () => blank(t(question.predict ? LESSONS.yourGuess : LESSONS.yourAnswer), t.pick(question.unit)),
      challenge: () => html`<ul class="options">${question.goals.map((goal) => tick(goalLabel(t, goal)))}</ul>
        ${work.step.sliders.map(({ name }) => blank(`${work.glyph(t, name)} =`))}`,
    };
    return html`<div class="prompt">${paragraphs(t, question.prompt)}</div>
      ${room[question.kind]()} ${paragraphs(t, question.experiment)} ${blank(t(question.predict ? M.seen : M.why))}`;
  }

  #step(t: Translator, work: Work, earlier: Work[]) {
    const { title, text, question } = work.step;
    const isCovered = work.isLocked && work.step.covered;
    const figure =
      !isCovered && earlier.some((other) => givesAway(work, other))
        ? html`<p class="frame muted">${t(M.copy)}</p>`
        : html`<lince-scene still quiet .t=${t} .work=${work} .locked=${work.isLocked}></lince-scene>`;
    return html`<section>
      <div class="stack">
        <h3>${work.index + 1}. ${t.pick(title)}</h3>
        ${paragraphs(t, text)} ${question ? this.#room(t, work, question) : nothing}
      </div>
      ${figure}
    </section>`;
  }

  #answer(t: Translator, work: Work, solutions: Promise<Attempt>[]) {
    const { lesson, index, step } = work;
    const { question } = step;
    if (!question) return nothing;
    // One after another, as each challenge takes a worker.
    solutions[index] ??= Promise.allSettled(solutions).then(() => solution(lesson, index));
    const words = ({ answer, sliders }: Attempt) => {
      if (question.kind === "number") return `${t.number(answer ?? NaN, 3)} ${t.pick(question.unit)}`;
      if (question.kind === "choice")
        return question.choices.map(({ text, right }, i) => (right ? [letter(i), " ", phrase(t, text), " "] : nothing));
      if (work.vaccines) return t(M.central);
      const values = Object.entries(sliders).map(([name, value]) => `${work.glyph(t, name)} = ${t.number(value)}`);
      return t(M.example, { values: t.list(values) });
    };
    return html`<div class="key stack">
      <h3>${index + 1}. ${t.pick(step.title)}</h3>
      <div class="prompt">${until(
        solutions[index].then(words, (error) => noticeBox(t, error, "error")),
        "…",
      )}</div>
      ${paragraphs(t, question.why)}
    </div>`;
  }

  #code(t: Translator, id: string, { text }: Lesson) {
    if (isLocal() && !webAddress(publishedAddress())) return nothing;
    const link = linkTo(shareable(lessonState(this.state, id, id === OWN ? text : undefined)));
    return link.length > LEGIBLE ? nothing : qrCode(link, t(M.code));
  }

  #sheets(id: string, withAnswers: boolean) {
    const { lesson, works, solutions } = this.#load(id);
    const t = translator(this.shell.t.lang, lesson.level ?? this.state.level);
    const title = t.pick(lesson.title);
    const answers = () =>
      html`<article class="sheet"><h2>${t(M.answers, { title })}</h2>${works.map((work) => this.#answer(t, work, solutions))}</article>`;
    return keyed(
      lesson,
      html`<article class="sheet">
          <header>
            <div class="stack"><h2>${title}</h2><p class="muted">${t.pick(lesson.about)}</p>${blank(t(M.name))}</div>
            ${this.#code(t, id, lesson)}
          </header>
          ${works.map((work, index) => this.#step(t, work, works.slice(0, index)))}
        </article>
        ${withAnswers ? answers() : nothing}`,
    );
  }

  override render() {
    const { t, store } = this.shell;
    const settings = new Settings(store, "teachers");
    const options = [
      ...LESSON_IDS.map((value, index) => ({
        value: value as string,
        label: `${index + 1}. ${t.pick(builtIn(value).title)}`,
      })),
      ...(ATTACHMENT in this.state.attachments ? [{ value: OWN, label: t(M.own) }] : []),
    ];
    const id = settings.choice(
      "lesson",
      options.map(({ value }) => value),
      "rice",
    );
    const withAnswers = settings.flag("answers", true);
    let sheets: unknown;
    try {
      sheets = this.#sheets(id, withAnswers);
    } catch (error) {
      sheets = noticeBox(t, error, "error");
    }
    return html`<div class="toolbar">
        ${select({ label: t(M.lesson), value: id, options, onChange: (lesson) => settings.set({ lesson }) })}
        ${toggle({ label: t(M.withAnswers), checked: withAnswers, onChange: (answers) => settings.set({ answers }) })}
        ${button({ label: t(TEACHERS.print), icon: "print", look: "primary", onClick: () => print() })}
      </div>
      ${sheets}`;
  }
}

define("lince-worksheets", Worksheets);
