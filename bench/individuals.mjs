/** Random runs and networks. */

import { execFileSync } from "node:child_process";
import { ensemble, networkOutbreak, simulate } from "../dist/lince.js";
import { medians, SLOW_JOB } from "./measure.mjs";

const SIR = `S -> I : beta*S*I
I -> R : gamma*I
beta = 0.0004
gamma = 0.04
S(0) = 997
I(0) = 3
R(0) = 0
t in 0..100`;

/** The same job as `ensemble`, less the quantiles: sums and squares of each compartment at 101 times. */
function byHand(runs) {
  const [beta, gamma, end, points] = [0.0004, 0.04, 100, 101];
  const [sums, squares] = [new Float64Array(3 * points), new Float64Array(3 * points)];
  for (let run = 0; run < runs; run++) {
    let [S, I, R, t, row] = [997, 3, 0, 0, 0];
    while (row < points) {
      const infection = beta * S * I;
      const total = infection + gamma * I;
      t = total > 0 ? t - Math.log(1 - Math.random()) / total : Infinity;
      for (; row < points && (row * end) / (points - 1) < t; row++) {
        sums[3 * row] += S;
        sums[3 * row + 1] += I;
        sums[3 * row + 2] += R;
        squares[3 * row] += S * S;
        squares[3 * row + 1] += I * I;
        squares[3 * row + 2] += R * R;
      }
      if (Math.random() * total < infection) {
        S--;
        I++;
      } else {
        I--;
        R++;
      }
    }
  }
  return { sums, squares };
}

export function* gillespie() {
  const runs = 2000;
  const [lince, hand] = medians([() => ensemble(SIR, {}, { runs }), () => byHand(runs)], SLOW_JOB);
  yield {
    name: `ensemble of 2 000 SIR runs: ${lince.toFixed(0)} ms; by hand ${hand.toFixed(0)}`,
    value: hand / lince,
    unit: "×",
    atLeast: 1,
  };
  const saturating = SIR.replace("beta*S*I", "beta*S*I/(1 + I/1e7)");
  for (const [name, model] of [
    ["SIR", SIR],
    ["a rate that needs the tape", saturating],
  ]) {
    const run = () => simulate(model, { S: 1e6, I: 100, beta: 4e-7 }, { method: "gillespie" });
    yield {
      name: `events, ${name}`,
      value: run().stats.steps / medians([run], SLOW_JOB)[0] / 1000,
      unit: "million/s",
      atLeast: 10,
    };
  }
}

export function* networks() {
  const options = { disease: "sir", beta: 0.5, gamma: 0.2, end: 100, infected: [0, 1, 2, 3, 4] };
  const outbreak = (nodes, degree) => () => networkOutbreak({ kind: "random", nodes, degree }, options);
  // In a process of its own, as this one's peak is that of the cases before.
  const script = `import { init, networkOutbreak } from "./dist/lince.js";
    await init();
    networkOutbreak({ kind: "random", nodes: 1e5, degree: 10 }, ${JSON.stringify(options)});
    console.log(process.resourceUsage().maxRSS / 1000);`;
  const megabytes = Number(execFileSync(process.execPath, ["--input-type=module", "-e", script]));
  const [large, small, dense, sparse] = medians(
    [outbreak(1e5, 10), outbreak(1e4, 10), outbreak(1e4, 100), outbreak(1e4, 10)],
    SLOW_JOB,
  );
  yield { name: "SIR outbreak, 10⁵ nodes and 5·10⁵ edges, graph included", value: large, unit: "ms", atMost: 1000 };
  yield { name: "peak memory of the whole Node process", value: megabytes, unit: "MB", atMost: 200 };
  yield { name: "ten times the edges, on 10⁴ nodes", value: dense / sparse, unit: "×", atMost: 13 };
  yield { name: "ten times the edges and the nodes", value: large / small, unit: "×", atMost: 13 };
}
