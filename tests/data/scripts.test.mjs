import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { init, models, simulate, writeScript } from "../../dist/lince.js";
import { assertClose } from "../support/workbench.mjs";
import { CASES, printed } from "./scripts.mjs";

await init();
const folder = mkdtempSync(join(tmpdir(), "lince-scripts-"));
after(() => rmSync(folder, { recursive: true }));

const works = (command, ...args) => spawnSync(command, args).status === 0;
const python = ["python3", "/usr/bin/python3"].find((command) => works(command, "-c", "import scipy"));
const quietly = {
  cwd: folder,
  encoding: "utf8",
  env: { ...process.env, MPLBACKEND: "agg", PYTHONIOENCODING: "utf-8" },
};

/** In one process, as importing SciPy takes longer than any script. */
function runPython(scripts) {
  assert.ok(python, "these tests need Python with SciPy");
  const files = scripts.map((_, index) => `script${index}.py`);
  for (const [index, file] of files.entries()) writeFileSync(join(folder, file), scripts[index]);
  const each = "import runpy, sys\nfor file in sys.argv[1:]:\n  runpy.run_path(file)\n  print('---')";
  return execFileSync(python, ["-c", each, ...files], quietly)
    .split("---")
    .map(printed);
}

function assertEnds(values, ends, tolerance) {
  for (const [name, value] of Object.entries(ends)) assertClose(values[name], value, tolerance);
}

test("Python scripts end where they should", async (t) => {
  const outputs = runPython(CASES.map(({ model, params, options }) => writeScript(model, params, options)));
  for (const [index, { name, ends }] of CASES.entries())
    await t.test(name, () => assertEnds(outputs[index], ends, 2e-7));
});

test("SciPy agrees with Lince on every catalogue model", async (t) => {
  const ids = models().map(({ id }) => id);
  const outputs = runPython(ids.map((id) => writeScript(id)));
  for (const [index, id] of ids.entries()) {
    const ends = Object.entries(simulate(id).series).map(([name, values]) => [name, values.at(-1)]);
    await t.test(id, () => assertEnds(outputs[index], Object.fromEntries(ends), 1e-5));
  }
});

test("the equations read as they were written", () => {
  assert.match(writeScript("sir"), /dI = beta\*S\*I - gamma\*I\n/);
  assert.match(writeScript("sir-mickens", {}, { language: "matlab" }), /I_next = \(I \+ beta\*I\*S_next\)\/\(/);
});

const skip =
  !(process.env.LINCE_TEST_OCTAVE && works("octave-cli", "--version")) &&
  "set LINCE_TEST_OCTAVE, with Octave installed";

test("MATLAB scripts end where they should in Octave", { skip }, async (t) => {
  for (const { name, model, params, options, ends } of CASES) {
    await t.test(name, () => {
      writeFileSync(join(folder, "lince_model.m"), writeScript(model, params, { ...options, language: "matlab" }));
      const { stdout, stderr } = spawnSync("octave-cli", ["--norc", "--eval", "lince_model"], quietly);
      assert.match(stdout, /^[tn] = /m, stderr);
      assertEnds(printed(stdout), ends, 1e-6);
    });
  }
});
