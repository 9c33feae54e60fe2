import type { Decimal } from "../api/data";
import { saveFile } from "../controls";
import { callInWorker } from "../engine";

/** A column that is missing is left out. */
export async function saveCsv(
  stem: string,
  named: readonly (readonly [string, Float64Array | undefined])[],
  decimal: Decimal,
): Promise<void> {
  const present = named.filter(([, column]) => column);
  const table = { names: present.map(([name]) => name), columns: present.map(([, column]) => column), decimal };
  saveFile(`${stem}.csv`, await callInWorker<string>("write_table", table), "text/csv;charset=utf-8");
}
