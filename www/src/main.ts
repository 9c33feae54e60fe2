/** Starts the site: the engine, then the state from the address, then the page. */

import { App } from "./app/app";
import { startEngine } from "./engine";
import { afterFirstPlot } from "./figure/first-plot";
import { detectLang, translator } from "./i18n";
import { loadFonts } from "./styles/fonts";
import time from "./views/time/entry";

async function start(): Promise<void> {
  const splash = document.getElementById("splash");
  // Most visits begin with this view, so it downloads beside the engine. The workbench reports any failure.
  time.load().catch(() => {});
  try {
    await startEngine();
    document.body.append(new App());
    splash?.remove();
    // A page with no figure waits only a moment for its font.
    afterFirstPlot(loadFonts, 1000);
  } catch (error) {
    const textContent = translator(detectLang()).notice(error);
    splash?.append(Object.assign(document.createElement("p"), { role: "alert", textContent }));
  }
}

void start();
