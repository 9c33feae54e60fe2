import { html, type TemplateResult } from "lit";

/** Strokes on a 20 × 20 grid. */
const PATHS = {
  play: "M6 4l10 6-10 6z",
  pause: "M7 4v12M13 4v12",
  step: "M5 4l8 6-8 6zM16 4v12",
  undo: "M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9",
  redo: "M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3",
  reset: "M3.5 3.5V8H8M3.8 8a6.5 6.5 0 11.4 5",
  edit: "M3 17l1-4 9.5-9.5 3 3L7 16zM11.5 5.5l3 3",
  pin: "M7 3h6M8 3v5l-3 4h10l-3-4V3M10 12v5.5",
  close: "M5 5l10 10M15 5L5 15",
  check: "M4 10.5l4 4 8-9",
  plus: "M10 4v12M4 10h12",
  down: "M5.5 8l4.5 4.5L14.5 8",
  up: "M5.5 12L10 7.5l4.5 4.5",
  left: "M12 5l-5 5 5 5",
  right: "M8 5l5 5-5 5",
  menu: "M3 5.5h14M3 10h14M3 14.5h14",
  search: "M14 8.5a5.5 5.5 0 11-11 0 5.5 5.5 0 0111 0zM12.5 12.5L17 17",
  zoomIn: "M14 8.5a5.5 5.5 0 11-11 0 5.5 5.5 0 0111 0zM12.5 12.5L17 17M6.2 8.5h4.6M8.5 6.2v4.6",
  zoomOut: "M14 8.5a5.5 5.5 0 11-11 0 5.5 5.5 0 0111 0zM12.5 12.5L17 17M6.2 8.5h4.6",
  grid: "M3 4h14v12H3zM3 8h14M3 12h14M8 4v12",
  more: "M3.4 10a.7.7 0 100-.01M9.3 10a.7.7 0 100-.01M15.2 10a.7.7 0 100-.01",
  share: "M10 12V2.5M6.5 6L10 2.5 13.5 6M6 9H4v8h12V9h-2",
  download: "M10 3v10M6 9l4 4 4-4M4 17h12",
  open: "M2.5 16V4h5l2 2h8v10z",
  copy: "M7 7h10v10H7zM13 4V3H3v10h1",
  print: "M6 7V3h8v4M6 14H3V7h14v7h-3M6 11h8v6H6z",
  present: "M2.5 4h15v9.5h-15zM10 13.5V17M6.5 17h7",
  qr: "M3 3h5.5v5.5H3zM11.5 3H17v5.5h-5.5zM3 11.5h5.5V17H3zM11.5 11.5h2v2M17 11.5v.1M11.5 17v.1M14.5 17H17v-2.5",
  dice: "M3.5 3.5h13v13h-13zM7 7h.01M13 7h.01M10 10h.01M7 13h.01M13 13h.01",
  trash: "M3.5 5.5h13M8 5.5V3h4v2.5M5 5.5L6 17h8l1-11.5",
  sliders: "M3 6h14M3 14h14M7.5 3.5v5M12.5 11.5v5",
  globe: "M17.5 10a7.5 7.5 0 11-15 0 7.5 7.5 0 0115 0zM2.5 10h15M10 2.5c-4 4-4 11 0 15M10 2.5c4 4 4 11 0 15",
  info: "M17.5 10a7.5 7.5 0 11-15 0 7.5 7.5 0 0115 0zM10 9.5V14M10 6.3v.1",
  warning: "M10 3l8 14H2zM10 8.5v3.5M10 14.5v.1",
  error: "M17.5 10a7.5 7.5 0 11-15 0 7.5 7.5 0 0115 0zM10 6v4.5M10 13.6v.1",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
