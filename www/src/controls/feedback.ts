/** Telling the reader what is happening, or what went wrong. */

import { html, nothing, type TemplateResult } from "lit";
import { isNotice, type Translator } from "../i18n";
import { icon } from "./icons";
import { button } from "./inputs";
import { COMMON } from "./messages";

export type Severity = "info" | "warning" | "error";

/** A tinted box around translated words. `after` sits at its right, as for a button that dismisses it. */
export function callout(severity: Severity, content: unknown, after: unknown = nothing): TemplateResult {
  return html`<div class="notice ${severity}" role=${severity === "error" ? "alert" : "status"}>
    ${icon(severity)}<div>${content}</div>${after}
  </div>`;
}

/** The sentence for a warning or for anything thrown, led by its place in the text where it has one. */
export function noticeText(t: Translator, notice: unknown): string {
  const placed = isNotice(notice) && notice.line !== undefined;
  const place = placed ? t(COMMON.place, { line: String(notice.line), column: String(notice.column ?? 1) }) : "";
  return place + t.notice(notice);
}

export function noticeBox(t: Translator, notice: unknown, severity: Severity = "warning"): TemplateResult {
  return callout(severity, noticeText(t, notice));
}

export interface ProgressOptions {
  t: Translator;
  /** From 0 to 1; leave it out where it is not known. */
  fraction?: number | undefined;
  label?: string;
  onCancel: () => void;
}

export function progress({ t, fraction, label = t(COMMON.working), onCancel }: ProgressOptions): TemplateResult {
  return html`<div class="progress">
    <span role="status">${label}</span>
    <progress aria-label=${label} value=${fraction ?? nothing}></progress>
    ${button({ label: t(COMMON.cancel), onClick: onCancel })}
  </div>`;
}
