/** The buttons of a figure. */

import { html, nothing } from "lit";
import { type ButtonOptions, button } from "../controls/inputs";
import { menu } from "../controls/popups";
import type { Translator } from "../i18n";
import { ZOOM_STEP } from "./keys";
import { M } from "./messages";

export interface Tools {
  t: Translator;
  /** Gathers every button into one menu. */
  narrow: boolean;
  /** Undefined where the figure can't zoom. */
  zoom: ((magnification: number) => void) | undefined;
  /** Undefined where it has no values. */
  toggleTable: (() => void) | undefined;
  showsTable: boolean;
  save(format: "png" | "svg"): void;
}

export function tools({ t, narrow, zoom, toggleTable, showsTable, save }: Tools) {
  const viewing: ButtonOptions[] = [];
  if (zoom) {
    viewing.push(
      { label: t(M.zoomIn), hint: t(M.zoomHint), icon: "zoomIn", disabled: showsTable, onClick: () => zoom(ZOOM_STEP) },
      { label: t(M.zoomOut), icon: "zoomOut", disabled: showsTable, onClick: () => zoom(1 / ZOOM_STEP) },
    );
  }
  if (toggleTable) viewing.push({ label: t(M.table), icon: "grid", pressed: showsTable, onClick: toggleTable });
  const saving = (["png", "svg"] as const).map(
    (format): ButtonOptions => ({ label: t(M[format]), icon: "download", onClick: () => save(format) }),
  );
  const items = () => [...(narrow ? viewing : []), ...saving].map((options) => button({ ...options, look: "quiet" }));
  return html`<div class="tools">
    <slot name="tools"></slot>
    ${narrow ? nothing : viewing.map((options) => button({ ...options, iconOnly: true, look: "quiet" }))}
    ${menu({ label: t(narrow ? M.tools : M.save), icon: narrow ? "more" : "download", iconOnly: true, items })}
  </div>`;
}
