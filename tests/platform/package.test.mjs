/** Runs the examples of docs/packages.md from projects outside the checkout. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { RELEASE_ONLY } from "../support/build.mjs";

/** R at t = 100 in the catalogue's SIR model. */
const RECOVERED = "963.95";

const scratch = mkdtempSync(join(tmpdir(), "lince-"));
after(() => rmSync(scratch, { recursive: true }));

const example = (language) => readFileSync("docs/packages.md", "utf8").split(`\`\`\`${language}\n`)[1].split("```")[0];

function run(cwd, program, ...words) {
  // Builds go to a folder of their own, where they can't pass for builds of the checkout.
  const env = { ...process.env, CARGO_TARGET_DIR: join(scratch, "target") };
  return execFileSync(program, words, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
}

function project(name, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(scratch, name, path)), { recursive: true });
    writeFileSync(join(scratch, name, path), contents);
  }
  return join(scratch, name);
}

/** The URL of a new repository that holds the working tree, uncommitted changes included. */
function repository() {
  const folder = join(scratch, "lince.git");
  if (!existsSync(folder)) {
    run(".", "git", "init", "--quiet", "--bare", folder);
    const git = (...words) => run(".", "git", `--git-dir=${folder}`, "--work-tree=.", ...words);
    git("add", "--all");
    git("-c", "user.name=Test", "-c", "user.email=test@localhost", "commit", "--no-gpg-sign", "--message=Snapshot");
    reuseCompiledDependencies();
  }
  return pathToFileURL(folder).href;
}

/** Saves minutes. Lince's own crates are compiled again all the same, since a fresh clone's files are newer. */
function reuseCompiledDependencies() {
  const filter = (path) => !/[\\/](incremental|wasm-dev)$/.test(path);
  for (const part of ["debug", "browser"]) {
    const from = join(process.env.CARGO_TARGET_DIR ?? "target", part);
    if (existsSync(from))
      cpSync(from, join(scratch, "target", part), { recursive: true, preserveTimestamps: true, filter });
  }
}

function assertRunsWithTypes(name, source) {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
  const folder = project(name, {
    "package.json": JSON.stringify({ type: "module", private: true }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "main.ts": example("ts"),
    "misuse.ts": 'import { simulate } from "lince";\n// @ts-expect-error\nsimulate("sir", { beta: "high" });\n',
  });
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  assert.deepEqual(
    readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith(".")),
    ["lince"],
  );
  run(folder, process.execPath, resolve("node_modules/typescript/bin/tsc"));
  assert.equal(run(folder, process.execPath, "main.js"), RECOVERED);
}

test("a project imports simulate, with its types, from a tarball", RELEASE_ONLY, () => {
  // Other tests are reading dist/, so it is packed as it is. The next test has npm build it.
  const tarball = run(".", "npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", scratch);
  assertRunsWithTypes("from-tarball", join(scratch, tarball));
});

test("a project imports simulate, with its types, from a git URL", RELEASE_ONLY, () => {
  assertRunsWithTypes("from-git", `git+${repository()}`);
});

test("lince-core works as a Cargo git dependency", RELEASE_ONLY, () => {
  const dependency = example("toml").replace("file:///path/to/lince", repository());
  const folder = project("from-cargo", {
    "Cargo.toml": `[package]\nname = "example"\nedition = "2024"\n\n${dependency}`,
    "src/main.rs": example("rust"),
  });
  assert.equal(run(folder, "cargo", "run", "--quiet"), RECOVERED);
});
