/** The npm packages dopri and odex, with right sides written by hand. Each run gives a row of values for each time. */

import { Dopri } from "dopri";
import odex from "odex";

export const sir = (beta, gamma = 0.04) => ({
  initial: [997, 3, 0],
  end: 100,
  rule(_t, y, out) {
    const infections = beta * y[0] * y[1];
    const recoveries = gamma * y[1];
    out[0] = -infections;
    out[1] = infections - recoveries;
    out[2] = recoveries;
  },
});

export const BY_HAND = {
  sir: sir(0.0004),
  "lotka-volterra": {
    initial: [10, 5],
    end: 15,
    rule(_t, y, out) {
      out[0] = y[0] - 0.1 * y[0] * y[1];
      out[1] = -1.5 * y[1] + 0.075 * y[0] * y[1];
    },
  },
  seir: {
    initial: [999, 0, 1, 0],
    end: 120,
    rule(_t, y, out) {
      const infections = (0.5 * y[0] * y[2]) / (y[0] + y[1] + y[2] + y[3]);
      out[0] = -infections;
      out[1] = infections - 0.2 * y[1];
      out[2] = 0.2 * y[1] - 0.15 * y[2];
      out[3] = 0.15 * y[2];
    },
  },
  verhulst: {
    initial: [10],
    end: 20,
    rule(_t, y, out) {
      out[0] = 0.5 * y[0] - 0.0005 * y[0] * y[0];
    },
  },
};

export const PEERS = {
  dopri({ rule, initial, end }, times, tolerance) {
    const solver = new Dopri(rule, initial.length, { atol: tolerance, rtol: tolerance, maxSteps: 1e6 });
    return solver.initialise(0, initial).run(end)(times);
  },
  odex({ rule, initial, end }, times, tolerance) {
    const solver = new odex.Solver(initial.length);
    Object.assign(solver, { absoluteTolerance: tolerance, relativeTolerance: tolerance, denseOutput: true });
    const slope = (t, y) => {
      const out = new Array(y.length);
      rule(t, y, out);
      return out;
    };
    const rows = [initial];
    solver.solve(slope, 0, initial, end, (step, _from, to, _y, interpolate) => {
      while (step > 1 && times[rows.length] <= to) {
        const t = times[rows.length];
        rows.push(initial.map((_, variable) => interpolate(variable, t)));
      }
    });
    return rows;
  },
};
