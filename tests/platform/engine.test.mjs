import assert from "node:assert/strict";
import { test } from "node:test";
import { init, LinceError, simulate } from "../../dist/lince.js";
import { useHarness } from "../support/harness.mjs";

const openHarness = await useHarness();

const DECAY = "x' = -k*x\nk = 1\nx(0) = 1\nt in 0..1";
const QUICK = { model: DECAY };
/** Hours of work. */
const ENDLESS = { model: "x'' = -x\nx(0) = 1\nx'(0) = 0\nt in 0..1e11", options: { budget: 1e4 } };

const assertDecayed = (value, rate = 1) => assert.ok(Math.abs(value - Math.exp(-rate)) < 1e-6, String(value));

test("a call before init says so", () => {
  assert.throws(() => simulate(DECAY), { code: "engine-not-started" });
});

test("errors are Errors with a code and a place, and the next call works", async () => {
  await init();
  assert.throws(
    () => simulate("x(0) = 1\nx' = (x"),
    (error) => error instanceof Error && error instanceof LinceError && error.line === 2 && error.column > 0,
  );
  const circular = {};
  circular.k = circular;
  for (const params of [{ k: "fast" }, { k: null }, circular, 7]) {
    assert.throws(() => simulate(DECAY, params), { code: "bad-request" });
  }
  assertDecayed(simulate(DECAY).series.x.at(-1));
});

test("numbers go in as any list or typed array, and come out as Float64Arrays", async () => {
  await init();
  const view = Float64Array.of(9, 0, 1, 9).subarray(1, 3);
  for (const times of [[0, 1], view, Float32Array.of(0, 1), Int32Array.of(0, 1)]) {
    assert.deepEqual(simulate(DECAY, {}, { times }).t, Float64Array.of(0, 1));
  }
});

test("a failure inside the wasm is reported, and the next call gets a fresh instance", async (t) => {
  const page = await openHarness(t);
  const [codes, value] = await page.evaluate((quick) => {
    const { call, toNotice } = window.engine;
    const colours = { paper: 0, ink: 0, muted: 0, grid: 0, series: new Float64Array(1) };
    const look = { width: 9, height: 9, ratio: 1, scale: 1, fontSize: 9, font: "serif", decimal: ".", ...colours };
    const canvas = document.createElement("canvas");
    canvas.getContext("2d").clearRect = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
    const codes = new Set();
    for (let count = 0; count < 20; count++) {
      try {
        call("draw_figure", { figure: {}, look }, canvas);
      } catch (error) {
        codes.add(toNotice(error).code);
      }
    }
    return [[...codes], call("simulate", quick).series.x.at(-1)];
  }, QUICK);
  assert.deepEqual(codes, ["engine-crashed"]);
  assertDecayed(value);
});

test("a worker gives results and errors as a direct call does", async (t) => {
  const page = await openHarness(t);
  const [value, error] = await page.evaluate(async (quick) => {
    const { callInWorker, LinceError } = window.engine;
    const error = await callInWorker("simulate", { model: "\nx' = (" }).catch((error) => error);
    return [(await callInWorker("simulate", quick)).series.x.at(-1), [error instanceof LinceError, error.line]];
  }, QUICK);
  assertDecayed(value);
  assert.deepEqual(error, [true, 2]);
});

test("endless work can be cancelled, and a crashed worker is replaced", async (t) => {
  const page = await openHarness(t);
  const [cancelled, crash, value] = await page.evaluate(
    async ([endless, quick]) => {
      const { callInWorker, isCancelled } = window.engine;
      const post = Worker.prototype.postMessage;
      const onceStarted = (act) => {
        Worker.prototype.postMessage = function (job) {
          Worker.prototype.postMessage = post;
          this.postMessage(job);
          setTimeout(() => act(this));
        };
      };
      const controller = new AbortController();
      onceStarted(() => controller.abort());
      const cancelled = await callInWorker("simulate", endless, controller).catch(isCancelled);
      onceStarted((worker) => worker.dispatchEvent(new ErrorEvent("error")));
      const crash = await callInWorker("simulate", endless).catch((error) => error.code);
      return [cancelled, crash, (await callInWorker("simulate", quick)).series.x.at(-1)];
    },
    [ENDLESS, QUICK],
  );
  assert.deepEqual([cancelled, crash], [true, "worker-crashed"]);
  assertDecayed(value);
});

test("of requests behind a slider, the latest wins over endless work", async (t) => {
  const page = await openHarness(t);
  const results = await page.evaluate(
    async ([endless, quick]) => {
      const job = new window.engine.LatestJob();
      const requests = [endless, ...[1, 2, 3].map((k) => ({ ...quick, params: { k } }))];
      const runs = await Promise.all(requests.map((request) => job.run("simulate", request)));
      return runs.map((run) => run?.series.x.at(-1));
    },
    [ENDLESS, QUICK],
  );
  assert.deepEqual(results.slice(0, 3), [undefined, undefined, undefined]);
  assertDecayed(results[3], 3);
});

test("long work reports its progress, with the result so far", async (t) => {
  const page = await openHarness(t);
  const reports = await page.evaluate(async () => {
    const request = { model: "sir", params: {}, options: { seed: 1 }, wanted: { runs: 100_000 } };
    const [controller, reports] = [new AbortController(), []];
    const onProgress = (done, { mean }) => {
      if (reports.push([done, mean.S instanceof Float64Array, mean.S[0]]) === 2) controller.abort();
    };
    await window.engine.callInWorker("ensemble", request, { signal: controller.signal, onProgress }).catch(() => {});
    return reports;
  });
  const [[first, ...partial], [second]] = reports;
  assert.ok(first < second && second < 1);
  assert.deepEqual(partial, [true, 997]);
});
