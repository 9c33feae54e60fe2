/** The page in Chromium, at 1440 × 900. */

import { readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { models } from "../dist/lince.js";
import { firstPlot, launch, newPage, serve } from "../tests/support/browser.mjs";
import { quantile } from "./measure.mjs";

async function* withSite(measure, serverOptions) {
  const [server, browser] = await Promise.all([serve(serverOptions), launch()]);
  const open = async (hash, prepare) => {
    const page = await newPage(browser);
    const devtools = await page.context().newCDPSession(page);
    await prepare?.(devtools);
    await page.goto(`${server.url}index.html#${hash}`, { waitUntil: "commit" });
    await firstPlot(page);
    return { page, devtools };
  };
  try {
    yield* measure(open);
  } finally {
    await browser.close();
    server.close();
  }
}

const slowed = (devtools, rate) => devtools.send("Emulation.setCPUThrottlingRate", { rate });

/**
 * Moves the first parameter's slider to and fro. Each move is timed from its input event until the drawing has been
 * issued to the canvas, and until the canvas has its pixels, which with no GPU are painted on this thread.
 */
async function slide(page, moves, paced = true) {
  const figure = await page.locator("lince-workbench lince-figure").first().elementHandle();
  const slider = page.locator("lince-workbench input[type=range]").first();
  const measure = async (input, [figure, moves, paced]) => {
    const [canvas, home, times] = [figure.shadowRoot.querySelector("canvas"), input.valueAsNumber, []];
    const stride = ((input.max - input.min) / 100) * (home > 0.8 * input.max ? -1 : 1);
    for (let move = 0; move < moves; move++) {
      await new Promise(paced || move % 50 === 0 ? requestAnimationFrame : queueMicrotask);
      const drawn = new Promise((resolve) => figure.addEventListener("figure-drawn", resolve, { once: true }));
      const start = performance.now();
      input.value = home + stride * (1 + (move % 10));
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await drawn;
      const issued = performance.now() - start;
      if (paced) canvas.getContext("2d").getImageData(0, 0, 1, 1);
      times.push({ issued, painted: performance.now() - start });
    }
    return times;
  };
  return slider.evaluate(measure, [figure, moves, paced]);
}

async function show(page, hash) {
  await page.evaluate((hash) => location.assign(`#${hash}`), hash);
  await page.waitForTimeout(250);
  await page.locator("lince-workbench lince-figure canvas").first().waitFor();
}

export const sliders = () =>
  withSite(async function* (open) {
    const { page, devtools } = await open("view=phase");
    for (const [rate, atMost] of [
      [1, 8],
      [4, 33],
    ]) {
      await slowed(devtools, rate);
      for (const view of ["time", "phase"]) {
        const results = [];
        for (const { id } of models()) {
          await show(page, `model=${id}&view=${view}`);
          if (await page.locator(`lince-${view}-view`).count()) results.push({ id, times: await slide(page, 40) });
        }
        for (const until of ["issued", "painted"]) {
          const [all, name] = [results.flatMap(({ times }) => times), `${view}, CPU ÷ ${rate}, ${until}`];
          const share = (times, fraction) =>
            quantile(
              times.map((time) => time[until]),
              fraction,
            );
          const [worst] = results.toSorted((a, b) => share(b.times, 0.95) - share(a.times, 0.95));
          yield { name: `${name}: median of ${results.length} models`, value: share(all, 0.5), unit: "ms" };
          yield { name: `${name}: 95th percentile`, value: share(all, 0.95), unit: "ms", atMost };
          yield {
            name: `${name}: that of the slowest, ${worst.id}`,
            value: share(worst.times, 0.95),
            unit: "ms",
            atMost,
          };
        }
      }
    }
  });

export const loading = () =>
  withSite(
    async function* (open) {
      const throttle = async (devtools) => {
        await devtools.send("Network.enable");
        const link = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 7.5e5 / 8 };
        await devtools.send("Network.emulateNetworkConditions", link);
        await slowed(devtools, 4);
      };
      const visits = [];
      for (let visit = 0; visit < 5; visit++) {
        const { page } = await open("", throttle);
        visits.push(
          await page.evaluate(() => {
            const [{ startTime }] = performance.getEntriesByName("lince:first-plot");
            const early = performance.getEntriesByType("resource").filter((entry) => entry.startTime < startTime);
            return { startTime, paths: early.map(({ name }) => new URL(name).pathname) };
          }),
        );
        await page.context().close();
      }
      const sizes = ["/index.html", ...new Set(visits.flatMap(({ paths }) => paths))].map(
        (path) => gzipSync(readFileSync(`dist${path}`)).length,
      );
      yield {
        name: "first plot, cold, 1.6 Mbit/s, 150 ms, CPU ÷ 4",
        value:
          quantile(
            visits.map(({ startTime }) => startTime),
            0.5,
          ) / 1000,
        unit: "s",
        atMost: 3,
      };
      yield {
        name: "fetched before it, gzipped",
        value: sizes.reduce((sum, size) => sum + size) / 1000,
        unit: "kB",
        atMost: 300,
      };
      yield { name: "lince.html", value: statSync("dist/lince.html").size / 1e6, unit: "MB", atMost: 1.5 };
    },
    { gzip: true },
  );

/** Two rounds of 5 000 slider moves and 50 changes of model: the second should add nothing to the first. */
export const memory = () =>
  withSite(async function* (open) {
    const watchMemories = (devtools) =>
      devtools.send("Page.enable").then(() =>
        devtools.send("Page.addScriptToEvaluateOnNewDocument", {
          source: `const made = WebAssembly.instantiate;
            WebAssembly.instantiate = async (...given) => {
              const result = await made(...given);
              window.wasmMemory = (result.instance ?? result).exports.memory ?? window.wasmMemory;
              return result;
            };`,
        }),
      );
    const { page, devtools } = await open("", watchMemories);
    const round = async () => {
      for (let change = 0; change < 50; change++) {
        await show(page, `model=${models()[change % models().length].id}`);
        await slide(page, 100, false);
      }
      await devtools.send("HeapProfiler.collectGarbage");
      const { usedSize } = await devtools.send("Runtime.getHeapUsage");
      return (usedSize + (await page.evaluate(() => window.wasmMemory.buffer.byteLength))) / 1e6;
    };
    const [half, whole] = [await round(), await round()];
    yield { name: "heap and wasm memory after 10 000 moves and 100 models", value: whole, unit: "MB" };
    yield { name: "added by the second half of them", value: whole - half, unit: "MB", atMost: 1 };
  });

export const network = () =>
  withSite(async function* (open) {
    const { page } = await open("view=network&network.nodes=2000&network.kind=small-world&lang=en");
    await page.getByText("random outbreaks").waitFor();
    await page.getByRole("button", { name: "Play", exact: true }).click();
    const frames = await page.evaluate(async () => {
      const stamps = [];
      while (stamps.length < 120) stamps.push(await new Promise(requestAnimationFrame));
      return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
    });
    yield { name: "2 000 nodes animated, median frame", value: quantile(frames, 0.5), unit: "ms", atMost: 34 };
  });
