/** The teacher's page, in four parts. `teachers.id` names the one in sight. */

import { css, html } from "lit";
import { PageElement } from "../app/shell";
import { define, segmented } from "../controls";
import { pageStyles } from "../lessons/styles";
import { Settings } from "../state/settings";
import "./author";
import { embedding } from "./embedding";
import { M } from "./messages";
import { plan, planStyles } from "./plan";
import { guideStyles } from "./styles";
import "./worksheets";

const PARTS = ["plan", "worksheets", "embedding", "writing"] as const;

export default class TeachersPage extends PageElement {
  static override styles = [
    pageStyles,
    guideStyles,
    planStyles,
    css`
      :host { max-width: 68em; }
      header .segmented { margin: 1.1em 0 0.4em; }
      @media (max-width: 45em) {
        header .segmented { display: grid; grid-template-columns: 1fr 1fr; }
      }
      @media print {
        :host { max-width: none; padding: 0; }
        header { display: none; }
      }
    `,
  ];

  override render() {
    const { shell, state } = this;
    const { t } = shell;
    const settings = new Settings(shell.store, "teachers");
    const part = settings.choice("id", PARTS, "plan");
    const content = {
      plan: () => plan(shell),
      worksheets: () => html`<lince-worksheets .shell=${shell} .state=${state}></lince-worksheets>`,
      embedding: () => embedding(t),
      writing: () => html`<lince-author .shell=${shell} .state=${state}></lince-author>`,
    };
    const options = PARTS.map((value) => ({ value, label: t(M[value]) }));
    return html`<header>
        <h1>${t(M.title)}</h1>
        <p class="lead">${t(M.lead)}</p>
        ${segmented({ label: t(M.parts), value: part, options, onChange: (id) => settings.set({ id }) })}
      </header>
      ${content[part]()}`;
  }
}

define("lince-teachers", TeachersPage);
