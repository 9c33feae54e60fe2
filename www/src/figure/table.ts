/** A figure's numbers as a table, a page at a time. */

import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { define, LinceElement } from "../controls/element";
import { button, select } from "../controls/inputs";
import { table } from "../controls/table";
import type { Translator } from "../i18n";
import { axisTitle, type DataLayer, nameOf, valueLayers } from "./layers";
import { M } from "./messages";
import { cellCenter } from "./reading";
import type { Figure, Numbers } from "./spec";

type Column = [heading: string, cell: (row: number) => number | string | undefined];

/** Layers that share their x make one sheet. */
interface Sheet {
  names: string[];
  count: number;
  x?: Numbers;
  columns: Column[];
}

const same = (a: Numbers, b: Numbers) => a === b || (a.length === b.length && a.every((x, i) => Object.is(x, b[i])));
const listed = (heading: string, values: ArrayLike<number | string>): Column => [heading, (row) => values[row]];

function sheetOf(layer: DataLayer, figure: Figure, t: Translator): Sheet {
  const name = nameOf(layer, figure);
  const [xName, yName] = [axisTitle(figure.x) || "x", axisTitle(figure.y) || "y"];
  const sheet = (count: number, columns: Column[], x?: Numbers) => ({ names: [name], count, columns, x });
  if (layer.type === "heatmap") {
    const { columns, z } = layer;
    return sheet(z.length, [
      [xName, (row) => cellCenter(layer.x, row % columns, columns, figure.x.log)],
      [yName, (row) => cellCenter(layer.y, Math.floor(row / columns), z.length / columns, figure.y.log)],
      listed(name, z),
    ]);
  }
  const count = layer.x.length;
  const x: Column = [xName, (row) => figure.x.ticks?.find(({ at }) => at === layer.x[row])?.label ?? layer.x[row]];
  if (layer.type === "band") {
    return sheet(count, [x, listed(t(M.low, { name }), layer.low), listed(t(M.high, { name }), layer.high)], layer.x);
  }
  if (layer.type === "segments") {
    const ends = (name: string, from: Numbers, to: Numbers) => [
      listed(t(M.low, { name }), from),
      listed(t(M.high, { name }), to),
    ];
    return sheet(count, [...ends(xName, layer.x, layer.x2), ...ends(yName, layer.y, layer.y2)]);
  }
  if (layer.type === "points" && layer.names) {
    const place = figure.x.hidden ? [[t(M.value), () => name] satisfies Column] : [x, listed(yName, layer.y)];
    return sheet(count, [listed(t(M.name), layer.names), ...place]);
  }
  const overX = (figure.readout ?? "x") === "x";
  return sheet(count, [x, listed(overX ? name : yName, layer.y)], overX ? layer.x : undefined);
}

function sheetsOf(figure: Figure, t: Translator): Sheet[] {
  const sheets: Sheet[] = [];
  for (const layer of valueLayers(figure)) {
    const sheet = sheetOf(layer, figure, t);
    const shared = sheets.find(({ x }) => x && sheet.x && same(x, sheet.x));
    shared?.columns.push(...sheet.columns.slice(1));
    shared?.names.push(...sheet.names);
    if (!shared && sheet.count > 0) sheets.push(sheet);
  }
  return sheets;
}

/** In units of the font size. */
const ROW_HEIGHT = 1.8;
const BAR_HEIGHT = 2.9;

class FigureTable extends LinceElement {
  static override properties = {
    figure: { attribute: false },
    t: { attribute: false },
    room: { attribute: false },
    sheet: { state: true },
    firstRow: { state: true },
  };

  static override styles = css`
    :host { display: flex; flex-direction: column; gap: 0.3em; }
    .scroll { flex: 1; min-height: 0; }
    table { min-width: min(100%, 26em); margin-inline: auto; font-size: 0.9em; }
    th, td { height: ${ROW_HEIGHT / 0.9}em; padding-block: 0; white-space: nowrap; }
    .pager { display: flex; align-items: center; gap: 0.3em; width: min(100%, 30em); margin-inline: auto; }
    .pager span { flex: none; font-size: 0.87em; color: var(--muted); font-variant-numeric: tabular-nums; }
    .field { align-self: center; }
  `;

  declare figure: Figure;
  declare t: Translator;
  /** Its height, in units of the font size: a page is as many rows as fit. */
  declare room: number;
  declare sheet: number | undefined;
  declare firstRow: number | undefined;

  override render() {
    const { t } = this;
    const sheets = sheetsOf(this.figure, t);
    const chosen = Math.min(this.sheet ?? 0, sheets.length - 1);
    const { count, columns } = sheets[chosen] ?? { count: 0, columns: [] };
    const perPage = Math.max(2, Math.floor((this.room - BAR_HEIGHT * (sheets.length > 1 ? 2 : 1)) / ROW_HEIGHT) - 1);
    const lastPage = Math.max(0, Math.ceil(count / perPage) - 1);
    const page = Math.min(lastPage, Math.floor((this.firstRow ?? 0) / perPage));
    const [first, end] = [page * perPage, Math.min(count, (page + 1) * perPage)];
    const rows = Array.from({ length: end - first }, (_, row) => columns.map(([, cell]) => cell(first + row)));
    const range = t(M.rows, { first: first + 1, last: end, count });
    const turnTo = (page: number) => {
      this.firstRow = Math.max(0, page) * perPage;
    };
    const chooser = select({
      label: t(M.series),
      value: chosen,
      options: sheets.map(({ names }, value) => ({ value, label: [...new Set(names)].join(", ") })),
      onChange: (sheet) => Object.assign(this, { sheet, firstRow: 0 }),
    });
    const pager = html`<div class="pager">
      ${button({ label: t(M.previous), icon: "left", iconOnly: true, look: "quiet", onClick: () => turnTo(page - 1) })}
      <input type="range" aria-label=${t(M.page)} aria-valuetext=${range} max=${lastPage} .value=${live(String(page))}
        @input=${(event: Event) => turnTo((event.target as HTMLInputElement).valueAsNumber)} />
      ${button({ label: t(M.next), icon: "right", iconOnly: true, look: "quiet", onClick: () => turnTo(page + 1) })}
      <span role="status">${range}</span>
    </div>`;
    return html`${sheets.length > 1 ? chooser : nothing}
      ${table({ t, caption: t(M.table), hideCaption: true, head: columns.map(([heading]) => heading), rows })}
      ${lastPage > 0 ? pager : nothing}`;
  }
}

define("lince-figure-table", FigureTable);
