import assert from "node:assert/strict";
import { test } from "node:test";
import { accessibilityFaults, DESKTOP, PHONE, useSite } from "../support/browser.mjs";
import { assertClose, eventually, figureOf, linkFields, press, setValue } from "../support/workbench.mjs";

const site = await useSite();
const sentence = (page) => page.locator("lince-sentence p");
const says = (page, words) => sentence(page).filter({ hasText: words }).waitFor();
const numberIn = async (page, pattern) => {
  await says(page, pattern);
  return Number(pattern.exec(await sentence(page).textContent())[1]);
};
const layerSize = (page, id) =>
  figureOf(page).evaluate(({ figure }, id) => figure.layers.find((layer) => layer.id === id)?.x.length ?? 0, id);

/** Clicks a place of the network's picture, given in its own units. */
async function tapAt(page, [x, y]) {
  const plot = figureOf(page).locator(".plot");
  const drawn = await figureOf(page).evaluate(({ drawn }) => drawn);
  const position = {
    x: drawn.left + (drawn.width * (x - drawn.x[0])) / (drawn.x[1] - drawn.x[0]),
    y: drawn.top + (drawn.height * (drawn.y[1] - y)) / (drawn.y[1] - drawn.y[0]),
  };
  await plot.click({ position });
}

const placeOf = (page, name) =>
  figureOf(page).evaluate(({ figure }, name) => {
    const isIt = (text) => text.startsWith(`${name} ·`);
    const layer = figure.layers.find(({ names }) => names?.some(isIt));
    return [layer.x[layer.names.findIndex(isIt)], layer.y[layer.names.findIndex(isIt)]];
  }, name);

test("on a phone the sentence comes before the second figure, and goes back on a wide screen", async (t) => {
  const page = await site.open(t, "view=network&network.nodes=30", PHONE);
  const top = async (selector) => (await page.locator(selector).boundingBox()).y;
  await eventually(async () => assert.ok((await top("lince-sentence p")) < (await top("lince-figure.second"))));
  await page.setViewportSize(DESKTOP.viewport);
  await eventually(async () => assert.ok((await top("lince-sentence p")) > (await top(".facts"))));
  assert.equal(await page.locator(".stage lince-sentence").count(), 0);
});

test("one case dies out in about a third of runs, and the link repeats the very same runs", async (t) => {
  const page = await site.open(t, "model=sir-frequency&view=chance");
  const pattern = /In (\d+) of 1000 runs/;
  assertClose(await numberIn(page, pattern), 333, 0.15);
  const first = await sentence(page).textContent();
  await press(page, "Roll");
  await eventually(async () => assert.notEqual(await sentence(page).textContent(), first));
  const rolled = await numberIn(page, pattern);
  await eventually(() => assert.equal(linkFields(page)["chance.seed"], "2"));
  assert.equal(await numberIn(await site.open(t, new URL(page.url()).hash.slice(1)), pattern), rolled);
  assert.deepEqual(await accessibilityFaults(page), []);
});

test("a model in fractions is counted in individuals, and says so", async (t) => {
  const page = await site.open(t, "model=si&view=chance&lang=pt-PT");
  await page.getByText("cada unidade do modelo conta aqui como 100.").waitFor();
});

test("a negative rate gets its message", async (t) => {
  const page = await site.blank(t);
  await page.goto(`${site.url}index.html#model=malthus&p.m=-0.1&view=chance`);
  await page.getByRole("alert").filter({ hasText: "is negative" }).waitFor();
});

test("runs fill in as they finish, and those made are kept on cancelling", async (t) => {
  const page = await site.open(t, "model=sir&view=chance&chance.scale=1000&chance.runs=100000");
  await says(page, /of the \d+ runs/);
  await press(page, "Cancel");
  await page.getByRole("button", { name: "Try again" }).waitFor();
  assert.ok((await layerSize(page, "paths")) > 0);
});

test("the six nodes show the equations above the true mean", async (t) => {
  const page = await site.open(t, "view=network&network.kind=example");
  assertClose(await numberIn(page, /on average ([\d.]+) of the 6/), 4.3662676, 0.02);
  await says(page, "give 5.57");
  assert.deepEqual(await accessibilityFaults(page), []);
  await press(page, "Matrix");
  await page.getByRole("row", { name: "4 0 1 0 0 1 1 0.5842" }).waitFor();
  await says(page, "λ₁ = 2.27841");
});

test("a tap vaccinates or infects a node, within a lesson's limit", async (t) => {
  const page = await site.open(t, "view=network&network.kind=example&network.tap=vaccinate");
  await tapAt(page, await placeOf(page, "2"));
  await says(page, "on average 1 of the 6");
  await press(page, "Infect");
  await tapAt(page, await placeOf(page, "5"));
  await eventually(() => assert.equal(linkFields(page)["network.infected"], "0,4"));
  assert.equal(await layerSize(page, "infected"), 2);

  const lesson = await site.open(t, "view=network&network.kind=example&network.limit=1&network.vaccinated=1");
  await tapAt(lesson, await placeOf(lesson, "4"));
  await lesson.getByText("take its dose back").waitFor();
  assert.equal(await layerSize(lesson, "vaccinated"), 1);
});

test("playing moves the outbreak along the network", async (t) => {
  const page = await site.open(t, "view=network&network.kind=ring&network.disease=si&network.beta=1", PHONE);
  await page.getByRole("slider", { name: "Time" }).fill("0");
  await eventually(async () => assert.equal(await layerSize(page, "infected"), 1));
  await press(page, "Play");
  await eventually(async () => assert.ok((await layerSize(page, "infected")) > 5));
});

test("a network drawn by hand goes into the link", async (t) => {
  const page = await site.open(t, "view=network&network.kind=drawn");
  await says(page, "of the 4");
  await tapAt(page, await placeOf(page, "4"));
  await page.getByText("Now tap another dot").waitFor();
  await tapAt(page, [0.6, 0.8]);
  await says(page, "of the 5");
  await eventually(() => assert.deepEqual(JSON.parse(linkFields(page)["a.network-drawing"]).edges.at(-1), [3, 4]));
  await tapAt(page, await placeOf(page, "3"));
  await press(page, "Erase the chosen dot");
  await says(page, /of the 4 .* out of its reach: 2/);
});

test("a pasted list says what was done, and a bad matrix keeps its text", async (t) => {
  const page = await site.open(t, "view=network");
  await page.getByRole("combobox", { name: "Network" }).selectOption("Paste a list or matrix");
  const box = page.getByRole("textbox", { name: "Your own network" });
  await box.fill("0 1 1\n1 0 0\n0 0 0");
  await press(page, "Use this network");
  await page.getByRole("alert").filter({ hasText: "row 1, column 3" }).waitFor();
  assert.equal(await box.inputValue(), "0 1 1\n1 0 0\n0 0 0");
  await box.fill("from,to\n<b>Ana</b>,Rui\nRui,Eva\nEva,Rui\nEva,Eva");
  await press(page, "Use this network");
  await page.getByText(/taken as a heading.*counted once.*to itself/).waitFor();
  await says(page, "of the 3");
  await press(page, "Matrix");
  await page.getByRole("rowheader", { name: "<b>Ana</b>" }).waitFor();
});

test("vaccinating the hubs beats vaccinating at random", async (t) => {
  const page = await site.open(t, "view=network&network.show=vaccination&network.doses=20");
  const random = await numberIn(page, /With 20 vaccinated at random it is (\d+)/);
  assert.ok((await numberIn(page, /most central, (\d+)/)) < random / 2);
});

test("a front's speed follows the square root of the diffusion", async (t) => {
  const page = await site.open(t, "model=allee&view=space");
  assertClose(await numberIn(page, /advancing ([\d.]+) per/), 0.3 * Math.sqrt(3), 0.01);
  await setValue(page, "D", "0.25");
  await eventually(async () => assertClose(await numberIn(page, /advancing ([\d.]+) per/), 0.15 * Math.sqrt(3), 0.01));
  assert.deepEqual(await accessibilityFaults(page), []);
});

test("all three work in the single file, from disk", async (t) => {
  for (const [hash, words] of [
    ["model=sir-frequency&view=chance", "of 1000 runs"],
    ["view=network&network.nodes=300", "of the 300"],
    ["model=verhulst&view=space", "tends to 1.41"],
  ]) {
    const page = await site.blank(t);
    await page.goto(`${new URL("../../dist/lince.html", import.meta.url)}#${hash}`);
    await says(page, words);
  }
});
