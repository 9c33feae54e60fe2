/** Every slider of every catalogue model, at both ends, through the call behind each view. */

import assert from "node:assert/strict";
import { test } from "node:test";
import * as lince from "../../dist/lince.js";

await lince.init();

const CALLS = {
  time: (id, params) => lince.simulate(id, params, { exact: true, window: [-1e9, 1e9], points: 20 }),
  study: (id, params) => lince.analyze(id, params),
  phase: (id, params, { variables }) => (variables.length > 1 ? lince.phasePlane : lince.phaseLine)(id, params),
  cobweb: (id, params) => lince.cobweb(id, params),
  methods: (id, params) => lince.compareMethods(id, params),
  chance: (id, params) => lince.ensemble(id, params, { runs: 2, budget: 0.002 }),
  space: (id, params) => lince.diffuse(id, params, { points: 21, budget: 0.01 }),
  sweep: (id, params, { parameters }) => lince.sweep(id, params, { x: { parameter: parameters[0].name, count: 3 } }),
  bifurcation: (id, params, { parameters }) => lince.bifurcation(id, params, { parameter: parameters[0].name }),
  orbits: (id, params, { parameters }) => lince.orbitDiagram(id, params, { parameter: parameters[0].name, count: 8 }),
};

for (const [view, call] of Object.entries(CALLS)) {
  test(`${view}: each end gives a result or a clear message`, () => {
    let results = 0;
    for (const { id } of lince.models()) {
      const description = lince.describe(id);
      for (const { name, min, max } of [...description.parameters, ...description.variables]) {
        for (const value of [min, max]) {
          try {
            results += Number(Boolean(call(id, { [name]: value }, description)));
          } catch (error) {
            const isClear = error instanceof lince.LinceError && !/^(engine-|bad-request|bad-option)/.test(error.code);
            assert.ok(isClear && !/[{}]|NaN/.test(error.message), `${id} with ${name} = ${value}: ${error.message}`);
          }
        }
      }
    }
    assert.ok(results > 30, `${results} results`);
  });
}
