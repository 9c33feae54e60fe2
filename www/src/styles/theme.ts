/** Colours and type. They are set on the `.lince` wrapper of a root element, and everything inside inherits them. */

import { css } from "lit";

// The series colours follow Okabe and Ito's hues, shifted until each is readable as text (4.5:1) on the page.
const light = css`
  color-scheme: light;
  --page: #f7f5f0;
  --paper: #ffffff;
  --wash: #eeebe3;
  --ink: #1e2329;
  --muted: #5b616a;
  --grid: #ebe9e3;
  --rule: #dedad0;
  --edge: #8b897f;
  --accent: #11606b;
  --accent-wash: #e2eeee;
  --good: #1c6f3c;
  --bad: #b3261e;
  --bad-wash: #fbecea;
  --warn: #7d5600;
  --warn-wash: #fbf2dc;
  --shadow: 0 0.5em 2em #2a261b29;
  --s0: #0a66b3;
  --s1: #bf410a;
  --s2: #05775c;
  --s3: #a63d8b;
  --s4: #856400;
  --s5: #5b4bc4;
  --s6: #6f4226;
  --s7: #4f5d6b;
`;

const dark = css`
  color-scheme: dark;
  --page: #14171b;
  --paper: #1c2025;
  --wash: #282d34;
  --ink: #e9e6df;
  --muted: #a6abb3;
  --grid: #2a2f36;
  --rule: #343a42;
  --edge: #767d87;
  --accent: #7cc9d1;
  --accent-wash: #1e3338;
  --good: #7fd39b;
  --bad: #ff9a90;
  --bad-wash: #3b2120;
  --warn: #ecc572;
  --warn-wash: #332b18;
  --shadow: 0 0.5em 2em #00000080;
  --s0: #62b4f5;
  --s1: #ff9457;
  --s2: #45cba4;
  --s3: #e996cf;
  --s4: #e3cb52;
  --s5: #aaa0ff;
  --s6: #cfa583;
  --s7: #a9b7c5;
`;

/** `<div class="lince" data-theme="light|dark">`; without the attribute it follows the system. Sizes inside are in em. */
export const theme = css`
  .lince {
    ${light}
    --font-text: system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", "Liberation Sans", sans-serif;
    --font-serif: "Lince Math", "STIX Two Text", Cambria, Georgia, serif;
    --font-math: "Lince Math", "STIX Two Math", "Cambria Math", math, serif;
    --font-code: ui-monospace, "SF Mono", "Cascadia Mono", Consolas, "DejaVu Sans Mono", monospace;
    --radius: 0.5em;
    font: 15px / 1.45 var(--font-text);
    color: var(--ink);
    background: var(--page);
    text-size-adjust: 100%;
    -webkit-text-size-adjust: 100%;
  }
  @media screen {
    .lince[data-theme="dark"] { ${dark} }
  }
  @media screen and (prefers-color-scheme: dark) {
    .lince:not([data-theme="light"]) { ${dark} }
  }
  @media print {
    .lince { --page: #ffffff; }
  }
`;
