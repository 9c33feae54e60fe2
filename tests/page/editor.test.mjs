import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { describe, init, models } from "../../dist/lince.js";
import { useSite } from "../support/browser.mjs";
import { endsAt, eventually, press, setValue, valueBox } from "../support/workbench.mjs";

const site = await useSite();
await init();

const DECAY = "x' = -rate*x\nrate = 1\nx(0) = 1\nt in 0..1";
const textBox = (page) => page.getByRole("textbox", { name: "The model's text" });

async function editor(t, text) {
  const page = await site.open(t);
  await press(page, "Write your own");
  await textBox(page).fill(text);
  return page;
}

test("a model typed as on a blackboard runs, and is typeset", async (t) => {
  const page = await editor(t, "dP/dt = [a − kP]P\na = 0,5\nk = 0,0005\nP(0) = 10\nt in 0..20");
  await endsAt(page, "P", 995.52552);
  assert.ok(await page.getByRole("group", { name: "Differential equations" }).locator("math mi.s0").count());
});

test("an error is marked in place, the last good figure stays, and one click mends it", async (t) => {
  const page = await editor(t, DECAY);
  await endsAt(page, "x", Math.exp(-1));
  await textBox(page).fill(DECAY.replace("-rate*x", "-2*rtae*x"));
  await page.getByRole("alert").getByText("Line 1, column 9").waitFor();
  assert.equal(await page.locator(".copy mark").innerText(), "rtae");
  await page.getByText("last version of the model that had no errors").waitFor();
  await endsAt(page, "x", Math.exp(-1));
  await press(page, "Use rate");
  await endsAt(page, "x", Math.exp(-2));
});

test("an undeclared name becomes a slider", async (t) => {
  const page = await editor(t, "x' = speed\nx(0) = 0\nt in 0..4");
  await press(page, "Make a slider for speed");
  await setValue(page, "speed", "2");
  await endsAt(page, "x", 8);
});

test("a value set by a slider stays through an edit, unless the edit is to that value", async (t) => {
  const page = await editor(t, DECAY);
  await setValue(page, "rate", "3");
  await textBox(page).fill(DECAY.replace("x(0) = 1", "x(0) = 2"));
  await endsAt(page, "x", 2 * Math.exp(-3));
  await textBox(page).fill(DECAY.replace("rate = 1", "rate = "));
  await textBox(page).fill(DECAY.replace("rate = 1", "rate = 4"));
  await endsAt(page, "x", Math.exp(-4));
});

test("a draft survives a reload, errors and all, and a later visit", async (t) => {
  const page = await editor(t, "x' = (1 +");
  await page.reload();
  assert.equal(await textBox(page).inputValue(), "x' = (1 +");
  await page.goto("about:blank");
  await page.goto(site.url);
  await press(page, "Write your own");
  assert.equal(await textBox(page).inputValue(), "x' = (1 +");
  await page.getByText("The figure appears as soon as").waitFor();
});

test("every catalogue model opens with its notes folded away, and still runs after a keystroke", async (t) => {
  const page = await site.open(t);
  for (const { id, text } of models()) {
    await page.goto(`${site.url}index.html#model=${id}&edit=1`);
    const body = text.slice(0, text.indexOf("\n@")).trimEnd();
    await eventually(async () => assert.equal(await textBox(page).inputValue(), body));
    await textBox(page).fill(`${body} `);
    assert.equal(await page.getByRole("alert").count(), 0, id);
    await page.getByRole("heading", { level: 1, name: describe(id).title.en }).waitFor();
  }
});

test("removing a parameter from a catalogue model is no error", async (t) => {
  const page = await site.open(t, "model=sir&edit=1");
  await textBox(page).fill("I' = -I\nI(0) = 1\nt in 0..1");
  await endsAt(page, "I", Math.exp(-1));
});

test("each example in the crib runs", async (t) => {
  const page = await editor(t, "");
  await page.getByText("How to write a model").click();
  for (const example of await page.locator(".crib button").all()) {
    await example.click();
    assert.deepEqual(describe(await textBox(page).inputValue()).warnings, []);
  }
  await press(page, "Fibonacci");
  await endsAt(page, "u", 233);
});

test("a model file opens in any common encoding, and saves as it was", async (t) => {
  const text = "# população\nx' = -µ·x\nµ = 0,5\nx(0) = 1\nt in 0..2\n@title População\n";
  const windows = text.replaceAll("\n", "\r\n");
  const page = await site.open(t);
  async function open(buffer) {
    await press(page, "File");
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a file…")]);
    await chooser.setFiles({ name: "model.lince", mimeType: "text/plain", buffer });
  }
  const utf16 = () => Buffer.from(`\ufeff${windows}`, "utf16le");
  for (const buffer of [
    Buffer.from(text),
    Buffer.from(`\ufeff${windows}`),
    Buffer.from(windows, "latin1"),
    utf16(),
    utf16().swap16(),
  ]) {
    await page.goto(`${site.url}index.html#model=sir`);
    await valueBox(page, "β").waitFor();
    await open(buffer);
    await endsAt(page, "x", Math.exp(-1));
    await page.getByRole("heading", { name: "População" }).waitFor();
  }

  await open(Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0xff]));
  await page.getByText("is not a model").waitFor();
  await press(page, "File");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save the model's text (.lince)")]);
  assert.deepEqual(
    [download.suggestedFilename(), readFileSync(await download.path(), "utf8")],
    ["populacao.lince", text],
  );
});
