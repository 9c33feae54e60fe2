/** A small drawing for each lesson, in the theme's colours. */

import { html, type SVGTemplateResult, svg } from "lit";
import { LYNX } from "../styles/lynx";
import type { LessonId } from "./library";

const line = (colour: string, path: string, dashes = "") =>
  svg`<path class=${colour} d=${path} fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round" stroke-dasharray=${dashes || "none"} />`;
const shape = (colour: string, path: string, at = "", opacity = 1) =>
  svg`<path class=${colour} d=${path} transform=${at || "scale(1)"} fill="currentColor" fill-rule="evenodd" opacity=${opacity} />`;
const disc = (x: number, y: number, r: number) => `M${x - r} ${y}a${r} ${r} 0 10${2 * r} 0a${r} ${r} 0 10${-2 * r} 0z`;
const at = (x: number, y: number, scale = 1) => `translate(${x} ${y}) scale(${scale})`;

const FISH = `M0 0c5-7 14-7 20-1l7-5-2 6 2 6-7-5C14 7 5 7 0 0z${disc(5.5, -1, 1)}`;
const PERSON = `${disc(0, -17, 4.5)}M-7 6v-10a7 7 0 0114 0v10z`;
const RABBIT = `M6 0C1 0 0-5 3-7 4-16 14-19 21-15c-3-6-5-15-2-16s5 7 6 13c0-6 2-13 5-12s0 9-1 13c6 3 7 8 4 10l-6 1 2 6z${disc(29, -12, 1)}`;

function chessboard() {
  const squares = [0, 1, 2, 3, 4].map((i) => shape("s6", `M${10 + 36 * i} 22h36v36h-36z`, "", i % 2 ? 0.28 : 0.1));
  const grains = [0, 1, 2, 3, 4].flatMap((i) => {
    const [columns, rows] = [2 ** Math.ceil(i / 2), 2 ** Math.floor(i / 2)];
    return Array.from({ length: columns * rows }, (_, k) => {
      const [x, y] = [
        28 + 36 * i + 7.5 * ((k % columns) - (columns - 1) / 2),
        40 + 7.5 * (Math.floor(k / columns) - (rows - 1) / 2),
      ];
      return shape(
        "s6",
        "M-3.2 0a3.2 1.5 0 106.4 0a3.2 1.5 0 10-6.4 0z",
        `${at(x, y)} rotate(${-40 + ((k * 37 + i * 20) % 60)})`,
      );
    });
  });
  return [...squares, ...grains];
}

const NODES: [number, number][] = [
  [22, 22],
  [18, 56],
  [52, 42],
  [56, 10],
  [60, 70],
  [148, 40],
  [144, 10],
  [182, 24],
  [180, 60],
  [140, 70],
];

const PICTURES: Record<LessonId, () => SVGTemplateResult[]> = {
  rice: chessboard,
  equilibrium: () => [
    line("muted", "M10 14h180", "2 6"),
    ...[1, 2, 3, 4, 4].flatMap((count, year) =>
      Array.from({ length: count }, (_, k) => shape("s0", FISH, at(12 + 37 * year, 68 - 14.5 * k))),
    ),
  ],
  fishing: () => [
    line("s0", "M8 20q11-8 23 0t23 0 23 0 23 0 23 0 23 0 23 0 23 0"),
    line("s1", "M62 2v46a7 7 0 0014 0v-5l-3 3"),
    ...[at(86, 50, 1.5), at(142, 38), at(152, 64, 1.2), at(16, 60, 0.9)].map((place) => shape("s0", FISH, place)),
  ],
  epidemic: () => [
    ...["s0", "s0", "s1", "s1", "s2", "s2"].map((colour, i) =>
      shape(colour, PERSON, at(18 + 23 * i + 24 * Math.floor(i / 2), 54, 1.35)),
    ),
    line("muted", "M57 44h15m-5-5l5 5-5 5M127 44h15m-5-5l5 5-5 5"),
  ],
  outbreak: () => [
    line(
      "muted",
      "M22 22L52 42 18 56M56 10L52 42 60 70M52 42l35-1M113 40h35L144 10M182 24L148 40l32 20M148 40l-8 30M22 22L56 10",
    ),
    ...NODES.map(([x, y], i) => shape(i < 5 && i !== 1 ? "s1" : "s0", disc(x, y, 6))),
    shape("s3", "M100 22l14 5v12c0 9-6 15-14 19-8-4-14-10-14-19V27zM98 32v6h-6v4h6v6h4v-6h6v-4h-6v-6z"),
  ],
  elsewhere: () => [
    shape("s0", RABBIT, at(12, 64, 1.55)),
    shape("s1", LYNX, at(132, 12, 1.85)),
    line("muted", "M78 30q22-16 44 0m-8 0h8v-8M122 52q-22 16-44 0m8 0h-8v8"),
  ],
  chaos: () => [
    line("s0", "M10 52Q45 42 76 40"),
    line("s2", "M76 40Q80 24 130 19M76 40Q80 56 130 62"),
    line("s4", "M130 19q4-7 28-9M130 19q4 7 28 9M130 62q4-8 28-11M130 62q4 6 28 8"),
    ...Array.from({ length: 70 }, (_, k) =>
      shape("s1", disc(161 + ((k * 13) % 31), 5 + ((k * k * 7 + k * 29) % 71), 1.1)),
    ),
  ],
  growth: () => [
    line("muted", "M10 16h180", "2 6"),
    line("s1", "M10 72C60 70 84 56 100 4", "5 5"),
    line("s0", "M10 72C66 70 82 62 100 44S140 19 190 18"),
  ],
  species: () => [
    ...[1, 0.68, 0.36].map(
      (size) =>
        svg`<g transform="${at(80, 48, size)}">${line("s2", "M-40 10C-46-20-30-46 0-42S96 0 86 18-34 34-40 10z")}</g>`,
    ),
    shape("s1", disc(80, 48, 3)),
  ],
  sir: () => [
    line("s0", "M10 8C50 8 50 72 90 72h100"),
    line("s1", "M10 72C50 72 52 26 74 26S120 66 190 70"),
    line("s2", "M10 72C80 72 80 12 190 9"),
  ],
  discretisation: () => [
    line("muted", "M10 54h180", "2 6"),
    line("s0", "M10 6C34 40 60 52 190 53"),
    line("s1", "M10 6L46 74 82 42l36 19 36-11 36 6"),
    ...[
      [10, 6],
      [46, 74],
      [82, 42],
      [118, 61],
      [154, 50],
      [190, 56],
    ].map(([x = 0, y = 0]) => shape("s1", disc(x, y, 3))),
  ],
};

export const picture = (id: LessonId) =>
  html`<svg class="picture" viewBox="0 0 200 80" aria-hidden="true">${PICTURES[id]()}</svg>`;
