/** npm's `prepare`: builds the package when it is packed or installed from git, but not on `npm install` in here. */

import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";

const { INIT_CWD = ".", npm_command, npm_config_ignore_scripts } = process.env;
const isOwnInstall = ["install", "ci"].includes(npm_command) && realpathSync(INIT_CWD) === realpathSync(".");

// Before version 11, npm runs this script even when told to ignore scripts.
if (!isOwnInstall && npm_config_ignore_scripts !== "true") {
  try {
    // npm reads the tarball's name from standard output, so the build's words go to standard error.
    execFileSync("cargo", ["xtask", "package"], { stdio: ["ignore", 2, 2] });
  } catch (error) {
    if (error.code === "ENOENT") console.error("Building Lince from source needs Rust: see rustup.rs");
    process.exitCode = 1;
  }
}
