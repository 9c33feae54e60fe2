/** Timing and reporting. A case gives rows of `{ name, value, unit, atMost?, atLeast? }`. */

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/**
 * The median milliseconds of each job. Quick jobs are timed in batches, and the jobs take turns, so that a busy machine
 * slows them alike.
 */
export function medians(jobs, { rounds = 31, warmUp = 300 } = {}) {
  const batches = jobs.map((job) => {
    let [calls, start] = [0, performance.now()];
    for (; calls === 0 || performance.now() - start < warmUp; calls++) job();
    return Math.ceil((3 * calls) / (performance.now() - start));
  });
  const times = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      for (let call = 0; call < batches[index]; call++) job();
      times[index].push((performance.now() - start) / batches[index]);
    });
  }
  return times.map((all) => quantile(all, 0.5));
}

export const SLOW_JOB = { rounds: 7, warmUp: 0 };

export function isMet({ value, atMost = Infinity, atLeast = -Infinity }) {
  return value <= atMost && value >= atLeast;
}

export function format(row) {
  const { name, value, unit = "", atMost, atLeast } = row;
  const target = atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : "";
  const figure = `${Number(value.toPrecision(3))} ${unit}`;
  return `  ${name.padEnd(66)} ${figure.padEnd(14)} ${target}${isMet(row) ? "" : "  MISSED"}`.trimEnd();
}
