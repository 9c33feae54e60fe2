/** Each lesson, played through as a student would. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/browser.mjs";
import { press } from "../support/workbench.mjs";
import { LESSONS, lessonLink, openPage } from "./library.mjs";

const site = await useSite();

/** For each step a wrong answer and a right one: words of a choice, a number, values by slider, or people. */
const PLAY = {
  rice: [
    ["A sack", "More than"],
    [256, 255],
    ["Exactly", "More than"],
    ["It stays", "It grows"],
    [{ r: 0.1 }, { r: 0.073 }],
  ],
  equilibrium: [
    ["It grows without", "It grows and then levels"],
    ["25", "10"],
    [0.5, 1],
    [{ k: 3 }, { k: 4.02 }],
    [{ b: 0.84 }, { b: 0.87 }],
  ],
  fishing: [
    ["They", "A,"],
    [1800, 770],
    ["It is larger", "It starts"],
    [{ γ: 0.6 }, { γ: 0.49 }],
    ["Fewer", "More"],
    [{ γ: 0.5 }, { γ: 0.64 }],
  ],
  epidemic: [
    [360, 280],
    ["larger", "just"],
    ["None", "Many"],
    [{ β: 0.0001 }, { β: 0.00018 }],
    [{ γ: 0.6 }, { β: 0.00042, γ: 0.6 }],
  ],
  outbreak: [
    [980, 400],
    [{ v: 0.5 }, { v: 0.31 }],
    ["Nearly", "Very"],
    [{ q: 0.18 }, { q: 0.195 }],
    [
      [50, 60],
      [0, 1, 2, 3, 4, 6, 15],
    ],
    ["Drawing", "Choosing"],
  ],
  elsewhere: [
    ["At the", "Shortly after"],
    [{ "N₀": 40 }, { "N₀": 41, "P₀": 10 }],
    ["Employment", "Wages"],
    [{ γ: 0.03 }, { γ: 0.02 }],
    ["falls", "rises"],
  ],
  chaos: [
    ["It settles", "It jumps"],
    [{ ρ: 3.55 }, { ρ: 3.46 }],
    ["almost", "completely"],
    [{ ρ: 3.82 }, { ρ: 3.835 }],
  ],
  growth: [
    [33, 23],
    [203, 870],
    [150, 316],
    ["Verhulst", "Gompertz"],
    [{ "P(0)": 19 }, { "P(0)": 20.5 }],
    ["grows", "is exactly"],
  ],
  species: [
    [0.75, 0.5],
    [{ l: 1.2 }, { l: 0.78 }],
    ["They", "wins"],
    [1, 2],
    [5.13, 5.5],
    ["more of", "the same rabbits"],
  ],
  sir: [
    [0.25, "1/32"],
    [{ "S(0)": 7 }, { "S(0)": 6.3 }],
    ["all at", "all on"],
    ["Only", "Every"],
    [500, 800],
    [{ β: 0.009 }, { β: 0.0085 }],
  ],
  discretisation: [
    ["The same", "A negative"],
    [{ h: 3.5 }, { h: 3.25 }],
    ["positive and", "positive, but"],
    ["It is unstable", "It attracts the orbits"],
    ["It is globally", "The theorem"],
    ["Another", "An orbit"],
    [{ b: 0.12 }, { b: 0.127 }],
  ],
};

/** Leaves just these people vaccinated. It sets what a tap sets, since only the layout knows where each one is. */
async function vaccinate(page, people) {
  const figure = page.locator("lince-scene lince-figure");
  await figure.locator("canvas").first().waitFor();
  await page
    .locator("lince-scene")
    .evaluate(({ work }, people) => work.store.setSettings({ "network.vaccinated": people.join() }), people);
}

async function give(page, answer) {
  const typed = page.locator(".typed input");
  if (Array.isArray(answer)) await vaccinate(page, answer);
  else if (typeof answer === "object") {
    for (const [glyph, value] of Object.entries(answer)) {
      const box = page.locator("lince-scene fieldset").getByRole("textbox", { name: `Value of ${glyph}`, exact: true });
      await box.fill(String(value));
      await box.press("Enter");
    }
  } else if (await typed.count()) await typed.fill(String(answer));
  else await page.locator(".choice").filter({ hasText: answer }).last().click();
}

test("every step of every lesson has its play", () => {
  const counts = (lessons) =>
    Object.fromEntries(Object.entries(lessons).map(([id, steps]) => [id, Object.keys(steps).length]));
  assert.deepEqual(counts(PLAY), counts(LESSONS));
});

for (const [id, steps] of Object.entries(PLAY)) {
  test(`${id} rejects a wrong answer and takes a right one at each step`, async (t) => {
    const page = await openPage(site, t, lessonLink(id));
    for (const [index, [wrong, right]] of steps.entries()) {
      const notes = Object.values(LESSONS[id])[index];
      await page.getByRole("heading", { name: notes.match(/^@title\.en (.*)/m)[1], exact: true, level: 2 }).waitFor();
      await give(page, wrong);
      if (notes.includes("@predict")) await press(page, "That is my prediction");
      await press(page, "Check");
      await page.locator(".result.wrong").waitFor();
      await page.locator("lince-scene").locator("canvas, .board, math").first().waitFor();
      assert.deepEqual(
        await page.locator("lince-scene .notice.error, lince-scene > .notice").allInnerTexts(),
        [],
        `step ${index + 1}`,
      );

      await give(page, right);
      await press(page, "Check");
      await page.locator(".result.right").waitFor();
      if (index < steps.length - 1) await press(page, "Next step");
    }
    await page.getByText("You have finished the lesson").waitFor();
  });
}
