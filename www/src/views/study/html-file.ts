/** The study as one HTML file, with no script and nothing to fetch. */

import { html, render } from "lit";
import type { Description } from "../../api/types";
import { diagramStyles, diagramTemplate } from "../../diagram/element";
import { figureSvg } from "../../figure/export";
import type { Figure } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { base } from "../../styles/base";
import { fontAddress } from "../../styles/fonts";
import { theme } from "../../styles/theme";
import type { Step } from "./document";
import { block, type Medium, stepHeader, studyStyles } from "./render";

export interface Study {
  t: Translator;
  title: string;
  /** The values that it was made with. */
  caption: string;
  description: Description;
  steps: readonly Step[];
}

const SHEET =
  "body.lince { max-width: 62em; margin: auto; padding: 2em 1.2em; background: #fff } body > p { margin-block: 0.7em } .diagram { container-type: inline-size } .step .figures { grid-template-columns: minmax(0, 40em) }";

/** Where the font can't be read, the reader's own maths font serves. */
async function fontFace(): Promise<string> {
  try {
    let address = fontAddress();
    if (!address.startsWith("data:")) {
      const bytes = new Uint8Array(await (await fetch(address)).arrayBuffer());
      address = `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
    }
    return `@font-face { font-family: "Lince Math"; src: url("${address}") }`;
  } catch {
    return "";
  }
}

export async function htmlFile({ t, title, caption, description, steps }: Study): Promise<string> {
  const figures = steps.flatMap(({ blocks }) =>
    blocks.flatMap((part) => (part.kind === "figures" ? part.figures : [])),
  );
  const pictures = new Map<Figure, string>();
  for (const figure of figures) pictures.set(figure, await figureSvg(figure, null, t.decimal));
  const medium: Medium = {
    t,
    diagram: () => html`<div class="diagram">${diagramTemplate(t, description)}</div>`,
    figure: (figure) =>
      html`<img alt=${figure.title ?? ""} src="data:image/svg+xml,${encodeURIComponent(pictures.get(figure) ?? "")}" />`,
  };
  const step = ({ title, blocks }: Step, index: number) =>
    html`<section class="step">${stepHeader(index + 1, title)}${blocks.map((part) => block(medium, part))}</section>`;
  // The browser's own serialiser escapes the user's text. A template's content is inert, so nothing in it loads.
  const [body, name] = [document.createElement("template"), document.createElement("title")];
  render(
    html`<h1>${title}</h1><p>${t.pick(description.about)}</p><p class="muted">${caption}</p>${steps.map(step)}`,
    body.content,
  );
  name.textContent = title;
  const styles = [await fontFace(), theme.cssText, base.cssText, diagramStyles.cssText, studyStyles.cssText, SHEET];
  return `<!doctype html>
<html lang="${t.lang}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">${name.outerHTML}
<style>${styles.join("\n")}</style></head>
<body class="lince" data-theme="light">${body.innerHTML.replace(/<!--(\?lit\$\d+\$)?-->/g, "")}</body>
</html>
`;
}
