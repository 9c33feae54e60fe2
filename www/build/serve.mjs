/** Serves dist/ until interrupted: on the port given, or else on 8000 or any free one. */

import { serve } from "./server.mjs";

const port = process.argv[2];
try {
  const { url } = await (port ? serve({ port: Number(port) }) : serve({ port: 8000 }).catch(() => serve()));
  console.log(`Lince is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Could not serve on port ${port}: ${error.message}`);
  process.exitCode = 1;
}
