import assert from "node:assert/strict";
import { test } from "node:test";
import { describe, init, models } from "../../dist/lince.js";
import { importSource } from "../support/source.mjs";

const { layOut } = await importSource("diagram/layout.ts");
await init();

function diagramOf(...flows) {
  const names = [...new Set(flows.flatMap((flow) => flow.split(":")[0].match(/[A-Z]/g)))];
  return layOut(describe([...flows, ...names.map((name) => `${name}(0) = 1`), "k = 1", "t in 0..1"].join("\n")));
}

const overlap = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 - 0.01 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 0.01;
const strokes = ({ points }) =>
  points.slice(1).map(([x, y], i) => {
    const [fromX, fromY] = points[i];
    return { x: (x + fromX) / 2, y: (y + fromY) / 2, width: Math.abs(x - fromX), height: Math.abs(y - fromY) };
  });

function assertClean({ boxes, arrows, width, height }, name) {
  const things = [...boxes, ...arrows.map(({ label }) => label)];
  for (const [index, thing] of things.entries()) {
    assert.ok(thing.x > thing.width / 2 && thing.x + thing.width / 2 < width, `${name}: out at the side`);
    assert.ok(thing.y > thing.height / 2 && thing.y + thing.height / 2 < height, `${name}: out at the top or bottom`);
    assert.ok(!things.slice(0, index).some((other) => overlap(thing, other)), `${name}: boxes or labels overlap`);
  }
  for (const stroke of arrows.flatMap(strokes)) {
    assert.ok(Math.min(stroke.width, stroke.height) < 1e-9, `${name}: a slanted arrow`);
    assert.ok(!boxes.some((box) => overlap(stroke, box)), `${name}: an arrow crosses a box`);
  }
}

test("a chain is one straight row, and a branch hangs under its box", () => {
  const { boxes, arrows } = diagramOf("S -> I : k*S*I", "I -> R : k*I", "R -> S : k*R", "S -> V : k*S");
  const [S, I, R, V] = boxes;
  assert.ok(S.x < I.x && I.x < R.x && S.y === I.y && I.y === R.y);
  assert.ok(V.x === S.x && V.y > S.y);
  assert.deepEqual(
    arrows.map(({ points }) => points.length),
    [2, 2, 4, 2],
  );
});

test("arrows show what a reaction changes on balance", () => {
  const ends = (flow) => diagramOf(flow).arrows.map(({ from, to }) => [from, to]);
  assert.deepEqual(ends("X + Y -> 2 Y : k*X*Y"), [[0, 1]]);
  assert.deepEqual(ends("X -> 2 X : k*X"), [[null, 0]]);
  assert.deepEqual(ends("A + B -> C : k*A*B"), [
    [0, 2],
    [1, null],
  ]);
});

test("every catalogue diagram is clean, with no arrow through a label", () => {
  for (const { id } of models()) {
    const diagram = layOut(describe(id));
    assertClean(diagram, id);
    const crossed = diagram.arrows.some(({ label }) =>
      diagram.arrows.flatMap(strokes).some((stroke) => overlap(stroke, label)),
    );
    assert.ok(!crossed, id);
  }
});

test("random networks of flows are clean too", () => {
  let seed = 1;
  const random = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  for (let round = 0; round < 300; round++) {
    const end = () => ["", ..."ABCDFGH"][random(8)];
    const pairs = Array.from({ length: 1 + random(14) }, () => [end(), end()]).filter(([from, to]) => from !== to);
    const flows = pairs.map(
      ([from, to]) => `${from} -> ${to} : ${["k", `k*${from || to}`, `k*${from || to}/(1 + k)`][random(3)]}`,
    );
    if (flows.length) assertClean(diagramOf(...flows), flows.join("; "));
  }
});
