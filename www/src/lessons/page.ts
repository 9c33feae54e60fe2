/** The list of lessons, or the one that the state names. */

import { css, html, nothing } from "lit";
import { PageElement } from "../app/shell";
import { button, callout, chooseFile, define, icon, noticeBox } from "../controls";
import { writeLink } from "../state/link";
import { lessonState, toLesson } from "./address";
import { builtIn, isLessonId, LESSON_IDS, type LessonId, lessonIn } from "./library";
import { M } from "./messages";
import { openLessonFile } from "./open";
import { picture } from "./pictures";
import "./player";
import { Progress } from "./progress";
import { pageStyles } from "./styles";

class List extends PageElement {
  static override styles = [
    pageStyles,
    css`
      h2 { margin-top: 1.4em; }
      ol { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 17em), 1fr)); gap: 1em; margin: 0.9em 0 0; padding: 0; list-style: none; }
      a.card { display: flex; flex-direction: column; gap: 0.35em; height: 100%; color: inherit; text-decoration: none; transition: border-color 0.15s, box-shadow 0.15s; }
      a.card:hover { border-color: var(--accent); box-shadow: var(--shadow); }
      .picture { height: 6em; margin-bottom: 0.3em; }
      .card .hint:last-child { display: flex; align-items: center; gap: 0.4em; margin-top: auto; padding-top: 0.4em; }
      .about { font-size: 0.93em; color: var(--muted); }
      .row { margin-top: 0.9em; }
    `,
  ];

  #card(id: LessonId) {
    const { t, store } = this.shell;
    const lesson = builtIn(id);
    const { done } = new Progress(lesson, id);
    const count = done.filter(Boolean).length;
    const open = (event: MouseEvent) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      const changes = toLesson(this.state, id);
      const resumed = count && done.includes(false) && { "lessons.step": String(done.indexOf(false) + 1) };
      store.set({ ...changes, settings: { ...changes.settings, ...resumed } });
    };
    const progress =
      count === done.length
        ? html`<span class="good">${t(M.complete)}</span>`
        : t(M.doneOf, { count, total: done.length });
    return html`<li><a class="card" href="#${writeLink(lessonState(this.state, id))}" @click=${open}>
      ${picture(id)}
      <h3>${LESSON_IDS.indexOf(id) + 1}. ${t.pick(lesson.title)}</h3>
      <p class="about">${t.pick(lesson.about)}</p>
      <p class="hint">${t(M.minutes, { minutes: lesson.minutes ?? 0 })} · ${count === done.length ? icon("check") : nothing}
        ${count ? progress : t(M.stepCount, { count: done.length })}</p>
    </a></li>`;
  }

  async #openFile(): Promise<void> {
    const file = await chooseFile(".lesson,.txt");
    if (file) await openLessonFile(file, this.shell).catch((error) => this.shell.notify(error, "error"));
  }

  override render() {
    const { t, store } = this.shell;
    const course = (level: "school" | "university") => html`<h2>${t(M[level])}</h2>
      <p class="lead">${t(M[`${level}Lead`])}</p>
      <ol>${LESSON_IDS.filter((id) => builtIn(id).level === level).map((id) => this.#card(id))}</ol>`;
    return html`<h1>${t(M.title)}</h1>
      <p class="lead">${t(M.lead)}</p>
      <slot></slot>
      ${course("school")} ${course("university")}
      <h2>${t(M.yours)}</h2>
      <p class="lead">${t(M.yoursLead)}</p>
      <div class="row">
        ${button({ label: t(M.openFile), icon: "open", onClick: () => this.#openFile() })}
        ${button({ label: t(M.forTeachers), onClick: () => store.set({ page: "teachers" }) })}
      </div>`;
  }
}

define("lince-lesson-list", List);

export default class LessonsPage extends PageElement {
  static override styles = css`.notice { margin-top: 1em; }`;

  override render() {
    const { shell, state } = this;
    const id = state.settings["lessons.id"];
    let problem: unknown = nothing;
    try {
      const lesson = lessonIn(state);
      if (lesson) {
        return html`<lince-lesson .shell=${shell} .state=${state} .lesson=${lesson} .lessonId=${isLessonId(id) ? id : undefined}></lince-lesson>`;
      }
      if (id !== undefined) problem = callout("warning", shell.t(M.unknown, { id: id.slice(0, 40) }));
    } catch (error) {
      problem = noticeBox(shell.t, error, "error");
    }
    return html`<lince-lesson-list .shell=${shell} .state=${state}>${problem}</lince-lesson-list>`;
  }
}

define("lince-lessons", LessonsPage);
