/** Tables of numbers, in and out. */

import { call } from "../engine/current";
import type { Notice } from "./types";

/** A file's contents. */
export type Source = string | Uint8Array | ArrayBuffer;
export type Separator = "tab" | "semicolon" | "bar" | "comma" | "aligned" | "space" | "none";
export type Decimal = "." | ",";
export type DateOrder = "day-first" | "month-first";

/** Whatever is left out is found from the table. */
export interface TableOptions {
  /** `aligned` is two spaces or more; `none` is a single column. */
  separator?: Separator;
  /** Settles numbers such as 1.234. */
  decimal?: Decimal;
  /** Settles dates such as 03/04/2020. */
  dateOrder?: DateOrder;
  header?: boolean;
  /** Whether rows are put in order of time, where a column is known to be the time. The default is true. */
  sort?: boolean;
}

export interface Table {
  /** A column with no name gets its letter, as in a spreadsheet. */
  names: string[];
  /** NaN stands for a gap. Columns of text are left out. */
  columns: Float64Array[];
  warnings: Notice[];
  /** The index of the column that is most likely the time. */
  time: number | null;
  /** For each column of dates, the ISO date from which it counts days. */
  origins: (string | null)[];
  /** How it was read. A choice that nothing in the table called for is null. */
  format: { separator: Separator; decimal: Decimal | null; dateOrder: DateOrder | null; header: boolean };
}

export const MOST_TABLE_BYTES = 20 * 2 ** 20;

/** At most one byte past the limit: enough for the engine to refuse it, without the cost of copying the rest. */
export function bytesOf(source: Source, limit: number): Uint8Array {
  if (typeof source === "string") return new TextEncoder().encode(source.slice(0, limit + 1)).subarray(0, limit + 1);
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, Math.min(source.byteLength, limit + 1));
  }
  // Anything else is left for the engine to refuse.
  return source?.byteLength === undefined ? (source as never) : bytesOf(new Uint8Array(source), limit);
}

/**
 * Reads CSV, TSV, text in columns or cells copied from a spreadsheet. What could be read two ways throws
 * `table-ambiguous-number` or `table-ambiguous-date`, and an option settles it.
 */
export function readTable(source: Source, options?: TableOptions): Table {
  return call("read_table", { bytes: bytesOf(source, MOST_TABLE_BYTES), options: options ?? {} });
}

/** CSV that `readTable` reads back exactly. With a decimal comma, semicolons separate the cells. */
export function writeTable(
  table: { names: readonly string[]; columns: readonly ArrayLike<number>[] },
  options?: { decimal?: Decimal },
): string {
  return call("write_table", { names: table?.names, columns: table?.columns, decimal: options?.decimal });
}
