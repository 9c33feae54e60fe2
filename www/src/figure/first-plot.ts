/** The performance mark for the page's first figure, before which only what it needs is fetched. */

const MARK = "lince:first-plot";

export function markFirstPlot(): void {
  if (performance.getEntriesByName(MARK).length === 0) performance.mark(MARK);
}

/** Acts once: after the first plot, or after so long without one. */
export function afterFirstPlot(act: () => unknown, patienceMilliseconds: number): void {
  const finish = () => {
    clearTimeout(timer);
    observer.disconnect();
    act();
  };
  const timer = setTimeout(finish, patienceMilliseconds);
  const observer = new PerformanceObserver((marks) => marks.getEntriesByName(MARK).length > 0 && finish());
  observer.observe({ type: "mark", buffered: true });
}
