/** Turns a figure into what crates/plot reads: one shape of layer, columns as Float64Arrays, colours as numbers. */

import { axisTitle, legendLayers } from "./layers";
import type { Palette } from "./look";
import type { Axis, Figure, Layer, LineLayer, Numbers, Range, Viewport } from "./spec";

const LONGEST_DEFAULT_TAG = 3;
const MOST_DEFAULT_TAGS = 8;

function column(values: number | Numbers | undefined): Float64Array | undefined {
  if (values === undefined || values instanceof Float64Array) return values;
  return new Float64Array(typeof values === "number" ? [values] : values);
}

function axisRequest(axis: Axis, zoomed: Range | undefined) {
  const [min, max] = zoomed ?? axis.range ?? [];
  return { ...axis, label: axisTitle(axis), min, max, include: column(axis.include) };
}

function layerFields(layer: Layer): object {
  switch (layer.type) {
    case "line":
      return { size: layer.dots, text: layer.tag };
    case "points":
      return { sizes: column(layer.sizes), colors: column(layer.colors), names: undefined };
    case "band":
      return { y: column(layer.low), y2: column(layer.high), low: undefined, high: undefined };
    case "segments":
      return { x2: column(layer.x2), y2: column(layer.y2), arrows: layer.head ? 1 : 0 };
    case "arrows":
      return { x2: column(layer.dx), y2: column(layer.dy), size: layer.length, dx: undefined, dy: undefined };
    case "heatmap":
      return { z: column(layer.z), range: column(layer.range), label: layer.label };
    default:
      return {};
  }
}

/** Curves over a common x name themselves, where there are several and every name is a symbol. */
function defaultTags(figure: Figure, legend: readonly Layer[]): Layer[] {
  const isSymbol = (layer: Layer): layer is LineLayer =>
    layer.type === "line" && [...(layer.label ?? "")].length <= LONGEST_DEFAULT_TAG;
  const lines = legend.filter(isSymbol);
  const suits = (figure.readout ?? "x") === "x" && !figure.x.hidden;
  return suits && lines.length > 1 && lines.length <= MOST_DEFAULT_TAGS ? lines : [];
}

export function figureRequest(figure: Figure, viewport: Viewport | null, palette: Palette) {
  const legend = legendLayers(figure);
  const tagged = defaultTags(figure, legend);
  return {
    title: figure.title,
    caption: figure.caption,
    equalAspect: figure.equalAspect,
    x: axisRequest(figure.x, viewport?.x),
    y: axisRequest(figure.y, figure.zoom === "x" ? undefined : viewport?.y),
    layers: figure.layers.map((layer) => ({
      ...layer,
      label: legend.includes(layer) ? layer.label : undefined,
      color: palette(layer.color),
      x: column(layer.x),
      y: "y" in layer ? column(layer.y) : undefined,
      ...layerFields(layer.type === "line" && tagged.includes(layer) ? { tag: layer.label, ...layer } : layer),
    })),
  };
}
