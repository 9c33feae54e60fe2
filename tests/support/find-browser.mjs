/** Finds an installed browser. Run with `chromium` or `firefox`, it fails where there is none. */

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const PLACES = {
  chromium: {
    commands: ["chromium", "chromium-browser", "google-chrome"],
    files: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    ],
  },
  firefox: {
    commands: ["firefox-esr", "firefox"],
    files: ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:\\Program Files\\Mozilla Firefox\\firefox.exe"],
  },
};

/** The environment variables CHROMIUM and FIREFOX come first. */
export function findBrowser(name) {
  const { commands, files } = PLACES[name];
  const onPath = commands.flatMap((command) => process.env.PATH.split(delimiter).map((dir) => join(dir, command)));
  return [process.env[name.toUpperCase()], ...onPath, ...files].find((path) => path && existsSync(path));
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findBrowser(process.argv[2])) process.exitCode = 1;
