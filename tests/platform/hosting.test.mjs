import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { firstPlot, serve, useSite } from "../support/browser.mjs";
import { RELEASE_ONLY } from "../support/build.mjs";
import { harnessPages } from "../support/harness.mjs";

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

const site = await useSite({
  base: "/~teacher/biologia matemática/",
  types: { ".wasm": "application/octet-stream", ".bin": "application/octet-stream" },
  headers: { "Content-Security-Policy": POLICY },
  pages: await harnessPages(),
});

async function serveFor(t, options) {
  const server = await serve(options);
  t.after(server.close);
  return server;
}

function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "lince-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Exports the figure, which takes the full engine. */
const exportFigure = (page) =>
  page
    .locator("lince-figure")
    .first()
    .evaluate((figure) => figure.toSvg());

test("the site works from any folder, under a strict policy, whatever type the wasm is given", async (t) => {
  const page = await site.open(t, "model=sir");
  assert.match(await exportFigure(page), /<path/);
  const requests = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.deepEqual(
    requests.filter((address) => !address.startsWith(new URL(site.url).href)),
    [],
  );
});

test("workers run under the strict policy", async (t) => {
  const page = await site.blank(t);
  await page.goto(`${site.url}harness.html`);
  assert.equal(
    await page.evaluate(async () => (await window.engine.callInWorker("simulate", { model: "sir" })).status),
    "ok",
  );
});

test("the site works in a sandboxed frame, from a host that sends no CORS headers", async (t) => {
  const host = await serveFor(t, {
    headers: { "Content-Security-Policy": `${POLICY}; font-src data:; worker-src blob:` },
  });
  const frame = `<iframe sandbox="allow-scripts" width="900" height="700" src="${host.url}index.html#model=sir"></iframe>`;
  const course = await serveFor(t, { pages: { "index.html": `<link rel="icon" href="data:,">${frame}` } });
  const page = await site.blank(t);
  await page.goto(course.url);
  await firstPlot(page.frames()[1]);
});

test("lince.html works alone from file://, with the network off", async (t) => {
  const file = join(scratchFolder(t), "aula 1.html");
  cpSync("dist/lince.html", file);
  const page = await site.blank(t, { offline: true });
  const requests = [];
  page.on("request", (request) => /^(file|http)/.test(request.url()) && requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await firstPlot(page);
  assert.match(await exportFigure(page), /<path/);
  assert.deepEqual(requests, [pathToFileURL(file).href]);
});

test("index.html works from file:// too", async (t) => {
  const page = await site.blank(t, { offline: true });
  await page.goto(pathToFileURL("dist/index.html").href);
  await firstPlot(page);
});

test("without WebAssembly the page says so, in the reader's language", async (t) => {
  for (const address of [site.url, pathToFileURL("dist/lince.html").href]) {
    const page = await site.blank(t, { locale: "pt-PT" });
    await page.addInitScript(() => Reflect.deleteProperty(window, "WebAssembly"));
    await page.goto(address);
    assert.match(await page.getByRole("alert").innerText(), /WebAssembly desativado/);
  }
});

test("a damaged lince.html says so", async (t) => {
  const damaged = readFileSync("dist/lince.html", "utf8").replace(/(application\/gzip">.{100}).{4000}/, "$1");
  const page = await site.blank(t);
  await page.goto((await serveFor(t, { pages: { "index.html": damaged } })).url);
  assert.match(await page.getByRole("alert").innerText(), /the file is damaged/);
});

/** Turns a copy of the site into another release, whose start script sets `window.release`. */
function publish(root, release) {
  const before = readdirSync(join(root, "assets")).find((name) => name.startsWith("start-"));
  const edit = (path, change) => writeFileSync(join(root, path), change(readFileSync(join(root, path), "utf8")));
  const after = `start-${release}.js`;
  renameSync(join(root, "assets", before), join(root, "assets", after));
  edit(`assets/${after}`, (script) => `${script};window.release = "${release}";`);
  edit("index.html", (page) => page.replace(before, after));
  edit("service-worker.js", (script) => script.replaceAll(before, after).replace(/\bid:"\w+"/, `id:"${release}"`));
}

test("after one visit the site works offline, and takes up each new release whole", RELEASE_ONLY, async (t) => {
  const root = scratchFolder(t);
  cpSync("dist", root, { recursive: true });
  const page = await site.blank(t, { serviceWorkers: "allow" });
  let port = 0;
  const visit = async () => {
    await page.goto("about:blank");
    await page.goto(`http://127.0.0.1:${port}/?from=moodle#model=sir`);
    await firstPlot(page);
    assert.match(await exportFigure(page), /<path/);
    return page.evaluate(() => window.release);
  };
  for (const release of ["first", "second", "third"]) {
    publish(root, release);
    const server = await serveFor(t, { root, port });
    port = Number(new URL(server.url).port);
    assert.equal(await visit(), release);
    await page.evaluate(async (release) => {
      for (;;) {
        const registration = await navigator.serviceWorker.ready;
        const isKept = await caches.match("index.html", { cacheName: `lince ${registration.scope} ${release}` });
        const isSettled =
          !registration.installing && !registration.waiting && registration.active.state === "activated";
        if (isKept && isSettled) return;
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    }, release);
    server.close();
    assert.equal(await visit(), release, "offline");
  }
  const kept = await page.evaluate(() => caches.keys());
  assert.deepEqual(
    kept.map((name) => name.split(" ").at(-1)),
    ["second", "third"],
  );
});
