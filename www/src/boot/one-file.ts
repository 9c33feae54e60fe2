/** Starts lince.html, whose script is stored gzipped to keep the file small. */

import { unzip } from "../engine/unzip";
import { showFailure } from "./failure";

async function start(): Promise<void> {
  const packed = document.getElementById("lince-packed")?.textContent ?? "";
  const script = document.createElement("script");
  script.textContent = new TextDecoder().decode(await unzip(packed));
  document.head.append(script);
  // The document is then as small as the file, and can be saved as another.
  script.remove();
}

start().catch(() => showFailure("notUnpacked"));
