/** Starts lince.html, whose script is stored gzipped to keep the file small. */

import { fromBase64 } from "../engine/base64";
import { showFailure } from "./failure";

async function start(): Promise<void> {
  const packed = document.getElementById("lince-packed")?.textContent ?? "";
  const unzipped = new Blob([fromBase64(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
  const script = document.createElement("script");
  script.textContent = await new Response(unzipped).text();
  document.head.append(script);
  // The document is then as small as the file, and can be saved as another.
  script.remove();
}

start().catch(() => showFailure("notUnpacked"));
