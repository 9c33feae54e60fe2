import { html } from "lit";
import { define } from "../../controls";
import type { Figure } from "../../figure/spec";
import { ViewElement } from "../view";

export default class TimeView extends ViewElement {
  override render() {
    const { run, description, title } = this.context;
    const figure: Figure = {
      title,
      x: { label: description.time.glyph },
      y: { include: [0] },
      layers: description.variables.map(({ name, glyph }, color) => ({
        type: "line",
        x: run?.t ?? [],
        y: run?.series[name] ?? [],
        label: glyph,
        color,
      })),
    };
    return html`<lince-figure class="fill" .figure=${figure}></lince-figure>`;
  }
}

define("lince-time-view", TimeView);
