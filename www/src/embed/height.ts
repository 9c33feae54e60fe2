/** Tells the page around an embed how tall it would like to be. */

export const HEIGHT_MESSAGE = "lince:height";

/** `frame` stretches to fill the window, except with the class `measuring`. Returns the function that stops reports. */
export function reportHeight(frame: HTMLElement): () => void {
  let last = "";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const report = () => {
    timer = undefined;
    // A hidden frame has no width, and no height worth knowing.
    if (!frame.offsetWidth) return;
    frame.classList.add("measuring");
    const height = Math.ceil(frame.getBoundingClientRect().height);
    frame.classList.remove("measuring");
    if (last === `${frame.offsetWidth} ${height}`) return;
    last = `${frame.offsetWidth} ${height}`;
    parent.postMessage({ type: HEIGHT_MESSAGE, height }, "*");
  };
  const soon = () => {
    timer ??= setTimeout(report, 100);
  };
  // While the frame has room to spare, a change inside it shows only as a figure drawn at another size.
  const observer = new ResizeObserver(soon);
  observer.observe(frame);
  const listening = new AbortController();
  for (const type of ["figure-drawn", "click"]) frame.addEventListener(type, soon, { signal: listening.signal });
  return () => {
    clearTimeout(timer);
    observer.disconnect();
    listening.abort();
  };
}
