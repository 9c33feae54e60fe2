/** Which column is the time, and which of the model's quantities each other column counts. */

import { html } from "lit";
import type { Description, Quantity } from "../../api/types";
import { select } from "../../controls";
import { withoutAccents } from "../../controls/files";
import type { Translator } from "../../i18n";
import { nameOf } from "../../workbench/words";
import { columnLabel, type Dataset } from "./dataset";
import { M } from "./messages";
import { SERIES } from "./series";

export interface Matching {
  /** Null counts the rows instead. */
  readonly time: number | null;
  /** By column. */
  readonly targets: readonly (string | null)[];
}

const TIME = "@time";
const NOTHING = "-";
const PREVIEW_ROWS = 6;

export function observables({ variables, helpers }: Description): Quantity[] {
  return [...variables.filter(({ shown }) => shown), ...helpers.filter(({ value }) => value === null)];
}

function isCalled({ name, glyph, label }: Quantity, heading: string): boolean {
  const bare = heading.replace(/\s*[([].*/, "");
  // Spelling reforms and plurals aside: infetados, infectado, Infected.
  const stem = (text: string) =>
    withoutAccents(text)
      .replace(/[cp](?=t)/g, "")
      .slice(0, 6);
  return [name, glyph].includes(bare) || Object.values(label).some((text) => stem(text) === stem(bare));
}

/** `chosen` gives the reader's own choices, as settings. The rest goes by name and then by order. */
export function matchColumns(
  description: Description,
  data: Dataset,
  chosen: (key: string) => string | undefined,
): Matching {
  const choices = data.names.map((_, column) => chosen(`match.${column}`));
  const byDefault = data.time !== null && choices[data.time] === undefined ? data.time : null;
  const time = choices.includes(TIME) ? choices.indexOf(TIME) : byDefault;
  const quantities = observables(description);
  const targets: (string | null)[] = choices.map(() => null);
  const isOpen = (column: number) => column !== time && choices[column] !== NOTHING && targets[column] === null;
  const assign = (find: (column: number, left: Quantity[]) => Quantity | undefined) => {
    for (const column of targets.keys()) {
      if (isOpen(column))
        targets[column] =
          find(
            column,
            quantities.filter(({ name }) => !targets.includes(name)),
          )?.name ?? null;
    }
  };
  const intended = (column: number) => data.example && SERIES[data.example.id].columns[column - 1]?.variable;
  assign((column, left) => left.find(({ name }) => name === choices[column]));
  assign((column, left) =>
    left.find((one) => one.name === intended(column) || isCalled(one, data.names[column] ?? "")),
  );
  assign((column, left) => left.find(({ name }) => name.toLowerCase() === data.names[column]?.toLowerCase()));
  if (targets.every((target) => target === null)) {
    // One series of an epidemic is most often its cases.
    const isLone = [...targets.keys()].filter(isOpen).length === 1;
    const variables = description.variables.map(({ name }) => name);
    const order = isLone && description.infected.length ? description.infected.slice(-1) : variables;
    assign((_, left) => left.find(({ name }) => order.includes(name)));
  }
  return { time, targets };
}

export function matchingSettings({ time, targets }: Matching): Record<string, string> {
  return Object.fromEntries(
    targets.map((target, column) => [`match.${column}`, column === time ? TIME : (target ?? NOTHING)]),
  );
}

/** The first rows as they were read, with a choice over each column. */
export function matchingTable(
  t: Translator,
  description: Description,
  data: Dataset,
  matching: Matching,
  onChange: (settings: Record<string, string>) => void,
  most = PREVIEW_ROWS,
) {
  const present = matchingSettings(matching);
  const options = [
    { value: TIME, label: t(M.asTime, { symbol: description.time.glyph }) },
    ...observables(description).map((quantity) => ({ value: quantity.name, label: nameOf(t, quantity) })),
    { value: NOTHING, label: t(M.unused) },
  ];
  const choice = (name: string, column: number) => {
    const change = (value: string) => {
      const freed = Object.entries(present).map(([key, other]) => [key, other === value ? NOTHING : other]);
      onChange({ ...Object.fromEntries(freed), [`match.${column}`]: value });
    };
    return select({
      label: t(M.columnIs, { name }),
      hideLabel: true,
      value: present[`match.${column}`] ?? NOTHING,
      options,
      onChange: change,
    });
  };
  const count = data.columns[0]?.length ?? 0;
  const cell = (row: number) => (values: Float64Array, column: number) =>
    html`<td class=${present[`match.${column}`] === NOTHING ? "muted" : ""}>${t.number(values[row] ?? NaN, 10)}</td>`;
  const rows = Array.from({ length: Math.min(count, most) }, (_, row) => html`<tr>${data.columns.map(cell(row))}</tr>`);
  return html`<div class="scroll" role="group" aria-label=${t(M.table)} tabindex="0"><table class="matching">
      <thead>
        <tr>${data.names.map((_, column) => html`<th scope="col"><span>${columnLabel(t, data, column)}</span></th>`)}</tr>
        <tr>${data.names.map((name, column) => html`<td>${choice(name, column)}</td>`)}</tr>
      </thead>
      <tbody>${rows}</tbody>
    </table></div>
    <p class="hint">${count > most ? t(M.firstRows, { shown: most, count }) : t(M.allRows, { count })}
      ${matching.time === null ? t(M.rowsAsTime) : ""}</p>`;
}
