/** Random runs and networks. Each case returns its figures, medians of a few tries. Call `init` first. */

import { ensemble, networkOutbreak, simulate } from "../dist/lince.js";

const SIR = `S -> I : beta*S*I
I -> R : gamma*I
beta = 0.0004
gamma = 0.04
S(0) = 997
I(0) = 3
R(0) = 0
t in 0..100`;
const TRIES = 7;

/** The median milliseconds of each job. They take turns, so that a busy machine slows them alike. */
function timed(...jobs) {
  const times = jobs.map(() => []);
  for (let attempt = 0; attempt <= TRIES; attempt++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job();
      if (attempt > 0) times[index].push(performance.now() - start);
    });
  }
  return times.map((all) => all.sort((a, b) => a - b)[TRIES >> 1]);
}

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

/** Target: a ratio of at least 1. */
export async function gillespieEnsemble() {
  const runs = 2000;
  const { jumps } = ensemble(SIR, {}, { runs });
  const [lince, hand] = timed(
    () => ensemble(SIR, {}, { runs }),
    () => byHand(runs),
  );
  return {
    milliseconds: lince,
    byHandMilliseconds: hand,
    ratio: hand / lince,
    eventsPerSecond: (1000 * jumps) / lince,
  };
}

/** Target: 10 million events a second. The second figure is for rates that need the tape. */
export async function gillespieEvents() {
  const perSecond = (model) => {
    const run = () => simulate(model, { S: 1e6, I: 100, beta: 4e-7 }, { method: "gillespie" });
    return (1000 * run().stats.steps) / timed(run)[0];
  };
  return { eventsPerSecond: perSecond(SIR), onTape: perSecond(SIR.replace("beta*S*I", "beta*S*I/(1 + I/1e7)")) };
}

/** Targets: under a second and 200 MB for 10⁵ nodes and 5·10⁵ edges, and about ten times the time for ten times the edges. */
export async function networkEpidemic() {
  const options = { disease: "sir", beta: 0.5, gamma: 0.2, end: 100, infected: [0, 1, 2, 3, 4] };
  const outbreak =
    (nodes, degree = 10) =>
    () =>
      networkOutbreak({ kind: "random", nodes, degree }, options);
  const before = process.memoryUsage.rss();
  const { cases } = outbreak(1e5)();
  const megabytes = (process.memoryUsage.rss() - before) / 1e6;
  const [large, small, dense, sparse] = timed(outbreak(1e5), outbreak(1e4), outbreak(1e5, 20), outbreak(1e5, 2));
  return { milliseconds: large, megabytes, cases, tenTimesTheGraph: large / small, tenTimesTheEdges: dense / sparse };
}

/** Takes a Playwright page and the site's address. Target: a frame in a thirtieth of a second. */
export async function networkAnimation(page, url) {
  await page.goto(`${url}index.html#view=network&network.nodes=2000&network.kind=small-world&lang=en`);
  await page.getByText("random outbreaks").waitFor();
  await page.getByRole("button", { name: "Play", exact: true }).click();
  const frames = await page.evaluate(async () => {
    const stamps = [];
    while (stamps.length < 120) stamps.push(await new Promise(requestAnimationFrame));
    return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
  });
  frames.sort((a, b) => a - b);
  return { medianMilliseconds: frames[frames.length >> 1], slowMilliseconds: frames[Math.floor(0.95 * frames.length)] };
}
