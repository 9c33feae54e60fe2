/** The phase, cobweb, bifurcation, sweep and methods views, used as a reader uses them. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { accessibilityFaults, PHONE, useSite } from "../support/browser.mjs";
import {
  assertClose,
  curve,
  endsAt,
  eventually,
  figureOf,
  lines,
  linkFields,
  press,
  setValue,
} from "../support/workbench.mjs";

const site = await useSite();

const says = (page, pattern) =>
  eventually(async () =>
    assert.match((await page.locator("lince-sentence p").innerText()).replace(/\s+/g, " "), pattern),
  );

/** Clicks so far across and down the picture. */
async function clickAt(page, across, down) {
  await eventually(async () => assert.ok(await figureOf(page).evaluate(({ drawn }) => drawn)));
  const plot = figureOf(page).getByRole("application");
  const { width, height } = await plot.boundingBox();
  await plot.click({ position: { x: across * width, y: down * height } });
}

const linked = (page, key) => eventually(() => linkFields(page)[key] ?? assert.fail(`no ${key} in the link`));

test("a click and a key each add an orbit, which the link keeps", async (t) => {
  const page = await site.open(t, "model=competition&view=phase");
  await says(page, /saddle at \(1, 0\) and stable node at \(0\.5, 0\.5\)/);
  await clickAt(page, 0.8, 0.2);
  const start = (await linked(page, "phase.starts")).split("_").map(Number);
  const orbit = await curve(page, "orbit 1");
  assert.deepEqual([orbit.x[0], orbit.y[0]], start);
  assertClose(orbit.x.at(-1), 0.5, 0.02);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Enter");
  await eventually(() => assert.equal(linkFields(page)["phase.starts"].split(",").length, 2));
  await page.reload();
  await eventually(async () => assert.ok(await curve(page, "orbit 2")));
  await press(page, "Clear");
  await eventually(async () => assert.equal(await curve(page, "orbit 1"), undefined));
});

test("a projection says so, and a line of equilibria is told as one", async (t) => {
  const slice = await site.open(t, "model=seir&view=phase");
  await slice.getByText(/projection of a system of 4 variables.*E\s=\s0/).waitFor();
  await says(await site.open(t, "model=sir&view=phase&lang=pt-PT"), /Todos os pontos da linha grossa são equilíbrios/);
});

test("the phase line does not call a double root stable", async (t) => {
  const page = await site.open(t, `view=phase&text=${encodeURIComponent("x' = x*(1 - x) - 0.25\nx(0) = 1")}`);
  await says(page, /Equilibrium: attracting from one side only at x = 0\.5\./);
});

test("the cobweb goes step by step, and its second iterate shows the cycle", async (t) => {
  const page = await site.open(t, "model=logistic-map&view=cobweb");
  await says(page, /x = 0\.6875, slope −1\.2: unstable/);
  await press(page, "One step");
  await says(page, /From 0\.2 the curve gives 0\.512/);
  await says(await site.open(t, "model=logistic-map&view=cobweb&cobweb.iterate=2"), /cycle of period 2 that attracts/);
});

test("the bifurcation diagram tells the doublings, takes a click and is computed again on zoom", async (t) => {
  const page = await site.open(t, "model=logistic-map&view=bifurcation&bifurcation.from=2&bifurcation.to=4");
  await says(page, /period doubling at ρ = 3; 3\.44949; 3\.54409;/);
  await clickAt(page, 0.3, 0.2);
  assertClose(Number(await linked(page, "p.rho")), 2.55, 0.05);
  await press(page, "Zoom in");
  const left = Number(await linked(page, "bifurcation.left"));
  const firstColumn = () =>
    figureOf(page).evaluate(({ figure }) => figure.layers.find(({ id }) => id === "orbits").x[0]);
  assert.ok(left > 2);
  await eventually(async () => assertClose(await firstColumn(), left, 1e-9));
});

test("an epidemic's threshold is named", async (t) => {
  await says(await site.open(t, "model=sir-vital&view=bifurcation"), /β = 1\.17 .*transcritical.*R₀ = 1/);
});

test("a sweep shows the hydra effect, and a click on a map sets both parameters", async (t) => {
  const hydra = "model=ricker-harvest&view=sweep&sweep.show=outcome&sweep.parameter=gamma&sweep.outcome=equilibrium";
  await says(await site.open(t, hydra), /rises to 2\.718, at γ = 0\.6321, and then falls\.$/);
  const page = await site.open(t, "model=sis&view=sweep");
  assert.equal((await lines(page)).length, 6);
  await press(page, "Map");
  await says(page, /On the line, R₀ = 1/);
  await clickAt(page, 0.5, 0.5);
  assert.ok(Number(await linked(page, "p.beta")) > 0 && Number(await linked(page, "p.gamma")) > 0);
});

test("Euler goes negative as the step grows, and can be used for the time view", async (t) => {
  const page = await site.open(t, "model=sir&view=methods");
  await setValue(page, "h", "5");
  await says(page, /Euler makes S negative at t = 35.*Mickens never goes below zero/);
  await page.getByRole("combobox", { name: "Solution in “Over time”" }).selectOption("Euler");
  await page.getByRole("tab", { name: "Over time" }).click();
  await eventually(async () => assertClose((await curve(page, "S")).y[1], 997 - 5 * 0.0004 * 997 * 3));
});

test("the orders are told, and a recurrence opens as a model", async (t) => {
  const page = await site.open(t, "model=sir-vital&view=methods&methods.step=1&methods.show=error");
  await says(page, /about 2 in Euler, 4 in Heun, 1[5-7] in RK4 and 2 in Mickens/);
  await press(page, "Formula");
  await page.getByRole("region", { name: "Mickens" }).getByRole("button", { name: "Open as a model" }).click();
  await endsAt(page, "S", 0.43121764);
});

test("damaged settings fall back on the defaults", async (t) => {
  const damaged = {
    phase: "x=Z&y=Z&starts=a_b,1,1e999_2&left=3&right=1",
    bifurcation: "parameter=?&from=9&to=1&variable=",
    sweep: "show=none&outcome=r1&parameter2=beta&from=x",
    methods: "step=-1&show=drift&quantity=99&hide=,",
  };
  for (const [view, keys] of Object.entries(damaged)) {
    const page = await site.open(t, `model=sis&view=${view}${`&${keys}`.replaceAll("&", `&${view}.`)}`);
    assert.ok((await lines(page)).length > 0, view);
  }
});

test("each view is accessible and fits a phone", async (t) => {
  for (const link of [
    "model=sir&view=phase",
    "model=logistic-map&view=cobweb&level=school",
    "model=logistic-map&view=bifurcation",
    "model=sis&view=sweep&sweep.show=map",
    "model=sir&view=methods&methods.show=drift",
    "model=sir&view=methods&methods.show=recurrence",
  ]) {
    const page = await site.open(t, `${link}&lang=pt-BR`, PHONE);
    assert.deepEqual(await accessibilityFaults(page), [], link);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), link);
  }
});
