import url from "./fonts/stix-two-math.woff2";

let loading: Promise<unknown> | undefined;

export function fontAddress(): string {
  return url.startsWith("data:") ? url : new URL(url, import.meta.url).href;
}

/** Fonts belong to the document, even for shadow DOM. Where this one is refused, the system's maths font serves. */
export function loadFonts(): Promise<unknown> {
  if (!loading) {
    const face = new FontFace("Lince Math", `url("${fontAddress()}")`, { display: "swap" });
    document.fonts.add(face);
    loading = face.load().catch(() => undefined);
  }
  return loading;
}
