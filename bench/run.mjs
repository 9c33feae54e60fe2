/** `node bench/run.mjs [word…]` runs the cases whose names hold one of the words, or all, on the built `dist/`. */

import { cpus, loadavg } from "node:os";
import { init } from "../dist/lince.js";
import { format, isMet } from "./measure.mjs";

const FILES = ["solving", "individuals", "data", "page"];
const words = process.argv.slice(2);

await init();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}`);
let missed = 0;
for (const file of FILES) {
  for (const [name, measure] of Object.entries(await import(`./${file}.mjs`))) {
    if (words.length > 0 && !words.some((word) => `${file} ${name}`.includes(word))) continue;
    console.log(`\n${file}: ${name}`);
    for await (const row of measure()) {
      console.log(format(row));
      missed += Number(!isMet(row));
    }
  }
}
console.log(missed ? `\n${missed} short of their targets.` : "\nEvery target is met.");
