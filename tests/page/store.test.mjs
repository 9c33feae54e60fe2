import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../support/source.mjs";

const { Store } = await importSource("state/store.ts");
const { Settings } = await importSource("state/settings.ts");

test("a drag is one step to undo, and the next drag another", () => {
  const store = new Store();
  for (const value of [1, 2, 3]) store.setParam("beta", value);
  store.settle();
  store.setParam("beta", 4);
  store.undo();
  assert.deepEqual(store.state.params, { beta: 3 });
  store.undo();
  assert.deepEqual([store.state.params, store.canUndo], [{}, false]);
  store.redo();
  assert.deepEqual(store.state.params, { beta: 3 });
});

test("undo restores the work and leaves the view and the language", () => {
  const store = new Store();
  store.set({ model: "sis" });
  store.set({ view: "phase", lang: "en" });
  store.undo();
  assert.deepEqual([store.state.model, store.state.view, store.state.lang], ["sir", "phase", "en"]);
});

test("a change that changes nothing tells nobody, and two stores share nothing", () => {
  const [one, other] = [new Store(), new Store()];
  let calls = 0;
  one.subscribe(() => calls++);
  for (const store of [one, one, other]) store.setParam("beta", 1);
  one.setSettings({ "time.log": null });
  assert.equal(calls, 1);
});

test("settings from a link fall back, or are held in range", () => {
  const store = new Store({
    settings: { "chance.runs": "1e9", "chance.seed": "x", "chance.kind": "odd", "chance.gap": "" },
  });
  const settings = new Settings(store, "chance");
  assert.deepEqual(
    [
      settings.number("runs", 5, 1, 100),
      settings.number("seed", 7),
      settings.number("gap", 2),
      settings.choice("kind", ["a"], "a"),
    ],
    [100, 7, 2, "a"],
  );
});
