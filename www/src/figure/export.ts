/** A figure as a file for a report: on white, with its title, legend and caption. */

import { call, fullEngine } from "../engine";
import { lightPalette, lookRequest } from "./look";
import { figureRequest } from "./request";
import type { Figure, Viewport } from "./spec";

/** 16 cm wide in a report, this is 8-point type at over 350 dots an inch. */
const SHEET = { width: 760, height: 440, ratio: 3, scale: 1, fontSize: 14, font: "Helvetica, Arial, sans-serif" };

async function sheetRequest(figure: Figure, viewport: Viewport | null, decimal: string) {
  await fullEngine();
  const look = lookRequest({ ...SHEET, decimal }, lightPalette);
  return { figure: figureRequest(figure, viewport, lightPalette), look };
}

export async function figureSvg(figure: Figure, viewport: Viewport | null, decimal: string): Promise<string> {
  return call("sheet_svg", await sheetRequest(figure, viewport, decimal));
}

export async function figurePng(figure: Figure, viewport: Viewport | null, decimal: string): Promise<Blob> {
  const canvas = document.createElement("canvas");
  call("draw_sheet", await sheetRequest(figure, viewport, decimal), canvas);
  return pngOf(canvas);
}

export function pngOf(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the picture could not be made")))),
  );
}
