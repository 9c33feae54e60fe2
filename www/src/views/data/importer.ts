/** The dialog that shows how a table was read. Nothing changes until the reader accepts it. */

import { css, html, nothing } from "lit";
import {
  bytesOf,
  type DateOrder,
  type Decimal,
  MOST_TABLE_BYTES,
  readTable,
  type Separator,
  type Table,
  type TableOptions,
} from "../../api/data";
import type { Description } from "../../api/types";
import {
  button,
  COMMON,
  callout,
  define,
  dialog,
  LinceElement,
  noticeBox,
  progress,
  select,
  toggle,
} from "../../controls";
import { callInWorker } from "../../engine";
import { isNotice, type Translator } from "../../i18n";
import type { Store } from "../../state/store";
import { type Dataset, LIGHT_TABLE_BYTES, withData } from "./dataset";
import { M } from "./import-messages";
import { Latest } from "./latest";
import { matchColumns, matchingSettings, matchingTable } from "./matching";
import { rangeFor } from "./plan";
import { tableStyles } from "./styles";

const SEPARATORS: readonly Separator[] = ["comma", "semicolon", "tab", "space", "aligned", "bar", "none"];
const DECIMALS: readonly Decimal[] = [",", "."];
const DATE_ORDERS: readonly DateOrder[] = ["day-first", "month-first"];

export interface Import {
  readonly store: Store;
  readonly t: Translator;
  readonly description: Description;
  /** Text, or nothing, shows a box to paste into. */
  readonly source?: { readonly name: string; readonly bytes: Uint8Array } | string;
}

/** No more of a file than it takes to know that it is too large. */
export async function sourceOf(file: File): Promise<{ name: string; bytes: Uint8Array }> {
  return { name: file.name, bytes: new Uint8Array(await file.slice(0, MOST_TABLE_BYTES + 1).arrayBuffer()) };
}

class Importer extends LinceElement {
  static override properties = {
    source: { state: true },
    options: { state: true },
    roles: { state: true },
    failure: { state: true },
    saving: { state: true },
  };
  static override styles = [
    tableStyles,
    css`
      :host { display: contents; }
      dialog { width: min(46em, 100vw - 1em); }
      textarea { width: 100%; white-space: pre; }
      .format { font-size: 0.9em; }
    `,
  ];

  declare request: Import;
  declare source: Import["source"];
  declare options: TableOptions;
  declare roles: Record<string, string>;
  declare failure: unknown;
  declare saving: boolean;
  readonly #reading = new Latest<Table>("read_table", () => this.requestUpdate());

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#reading.stop();
  }

  #setSource(source: Import["source"]): void {
    Object.assign(this, { source, options: {}, roles: {} });
  }

  /** A text box chokes on megabytes, so a large paste goes past it. */
  #onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.length <= LIGHT_TABLE_BYTES) return;
    event.preventDefault();
    this.#setSource({ name: "", bytes: bytesOf(text, MOST_TABLE_BYTES) });
  }

  async #accept(data: Dataset, roles: Record<string, string>, time: number | null): Promise<void> {
    const { store, description } = this.request;
    this.saving = true;
    try {
      const written = await callInWorker<string>("write_table", { names: data.names, columns: data.columns });
      if (!this.isConnected) return;
      const text = written.slice(1).replaceAll("\r\n", "\n");
      // Written out plainly, a table just under the limit may pass it. Reading it then gives the refusal.
      if (new Blob([text]).size > MOST_TABLE_BYTES) readTable(text);
      const origins = data.origins.flatMap((origin, column) => (origin ? [[`origin.${column}`, origin]] : []));
      const times = data.columns[time ?? -1];
      const settings = { ...(data.title && { name: data.title }), ...roles, ...Object.fromEntries(origins) };
      store.set({ ...withData(store.state, settings, text), ...(times && rangeFor(description, times, false)) });
      this.remove();
    } catch (failure) {
      Object.assign(this, { failure, saving: false });
    }
  }

  #choose(options: TableOptions): void {
    this.options = { ...this.options, ...options };
    if (options.separator !== undefined || options.header !== undefined) this.roles = {};
  }

  #decimalName = (decimal: Decimal) => this.request.t(decimal === "," ? M.decimalComma : M.decimalPoint);

  #problem(error: unknown) {
    const { t } = this.request;
    const code = isNotice(error) ? error.code : "";
    const answers =
      code === "table-ambiguous-number"
        ? DECIMALS.map((decimal) =>
            button({ label: this.#decimalName(decimal), onClick: () => this.#choose({ decimal }) }),
          )
        : code === "table-ambiguous-date" || code === "table-mixed-dates"
          ? DATE_ORDERS.map((dateOrder) =>
              button({ label: t(M[dateOrder]), onClick: () => this.#choose({ dateOrder }) }),
            )
          : undefined;
    return answers
      ? callout("warning", html`${t.notice(error)}<div class="row">${answers}</div>`)
      : noticeBox(t, error, "error");
  }

  #format({ separator, decimal, dateOrder, header }: Table["format"]) {
    const { t } = this.request;
    const choice = <T>(
      key: keyof TableOptions,
      label: string,
      value: T | null,
      all: readonly T[],
      name: (option: T) => string,
    ) =>
      value === null
        ? nothing
        : select({
            label,
            value,
            options: all.map((one) => ({ value: one, label: name(one) })),
            onChange: (one) => this.#choose({ [key]: one }),
          });
    return html`<div class="toolbar format">
      ${choice("separator", t(M.separator), separator, SEPARATORS, (one) => t(M[one]))}
      ${choice("decimal", t(M.numbers), decimal, DECIMALS, this.#decimalName)}
      ${choice("dateOrder", t(M.dates), dateOrder, DATE_ORDERS, (one) => t(M[one]))}
      ${toggle({ label: t(M.header), checked: header, onChange: (header) => this.#choose({ header }) })}
    </div>`;
  }

  #preview(table: Table, title: string) {
    const { t, description } = this.request;
    const data = { ...table, title };
    const matching = matchColumns(description, data, (key) => this.roles[key]);
    const rematch = (roles: Record<string, string>) => Object.assign(this, { roles });
    const accept = () => this.#accept(data, matchingSettings(matching), matching.time);
    return html`${this.#format(table.format)} ${table.warnings.map((warning) => noticeBox(t, warning))}
      <p>${t(M.match)}</p>
      ${matchingTable(t, description, data, matching, rematch)}
      ${this.failure ? noticeBox(t, this.failure, "error") : nothing}
      <div class="row">
        <span class="spacer"></span>${button({ label: t(COMMON.cancel), onClick: () => this.remove() })}
        ${button({ label: t(M.accept), look: "primary", disabled: this.saving, onClick: accept })}
      </div>`;
  }

  override render() {
    const { t } = this.request;
    const { source, options } = this;
    const file = typeof source === "object" ? source : undefined;
    const bytes = () => file?.bytes ?? bytesOf(String(source), MOST_TABLE_BYTES);
    const size = file?.bytes.length ?? 0;
    const isHeavy = size > LIGHT_TABLE_BYTES && size <= MOST_TABLE_BYTES;
    const isBlank = !file && !String(source ?? "").trim();
    const { value, error } = isBlank
      ? { value: undefined, error: undefined }
      : this.#reading.get([source, options], isHeavy, () => ({ bytes: bytes(), options }));
    const type = ({ target }: Event) => this.#setSource((target as HTMLTextAreaElement).value);
    const box = html`<textarea rows="5" autofocus spellcheck="false" aria-label=${t(M.cells)} placeholder=${t(M.pasteHere)}
      .value=${file ? "" : (source ?? "")} @input=${type} @paste=${this.#onPaste}></textarea>`;
    const waiting = !isBlank && progress({ t, label: t(M.reading), onCancel: () => this.remove() });
    const isRefused = isNotice(error) && ["table-workbook", "table-not-text"].includes(error.code);
    const outcome = value
      ? this.#preview(value, file?.name.replace(/\.\w+$/, "") ?? "")
      : error
        ? this.#problem(error)
        : waiting;
    const reset =
      error &&
      Object.keys(options).length > 0 &&
      html`<div>${button({ label: t(M.startOver), onClick: () => this.#setSource(source) })}</div>`;
    const content = html`<div class="stack">${!file || isRefused ? box : nothing} ${outcome || nothing} ${reset || nothing}</div>`;
    return dialog({ t, title: file?.name || t(M.paste), content, onClose: () => this.remove() });
  }
}

define("lince-importer", Importer);

/** An element that shows the dialog once it is in the page, and removes itself. */
export function importer(request: Import): HTMLElement {
  const { source } = request;
  const isLarge = typeof source === "string" && source.length > LIGHT_TABLE_BYTES;
  const fields = {
    source: isLarge ? { name: "", bytes: bytesOf(source, MOST_TABLE_BYTES) } : source,
    options: {},
    roles: {},
  };
  return Object.assign(document.createElement("lince-importer"), { request, ...fields });
}
