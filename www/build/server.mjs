/** A static server on loopback, for `cargo xtask serve` and the tests. */

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";
import { gzipSync } from "node:zlib";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".map": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
  ".wasm": "application/wasm",
};

/**
 * Serves the folder `root` under the path `base`. `pages` adds or replaces files by path, `types` overrides MIME
 * types by extension, and `headers` go with every response. Gives `{ url, close }`, where the url ends in a slash.
 */
export async function serve({ root = "dist", base = "/", port = 0, pages = {}, types, headers, gzip } = {}) {
  const folder = resolve(root);
  const read = (path) => {
    if (Object.hasOwn(pages, path)) return pages[path];
    const file = join(folder, path);
    if (!file.startsWith(folder + sep)) throw new Error("outside the folder");
    return readFile(file);
  };
  const server = createServer(async (request, response) => {
    try {
      const address = decodeURIComponent(request.url.split("?")[0]).replace(/\/$/, "/index.html");
      if (!address.startsWith(base)) throw new Error("outside the base");
      const body = await read(address.slice(base.length));
      response.writeHead(200, {
        "Content-Type": { ...TYPES, ...types }[extname(address)] ?? "application/octet-stream",
        "Cache-Control": "no-cache",
        ...(gzip && { "Content-Encoding": "gzip" }),
        ...headers,
      });
      response.end(gzip ? gzipSync(body) : body);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    }
  });
  await new Promise((listening, failed) => server.once("error", failed).listen(port, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
