/** Files into and out of the page. Nothing leaves the browser. */

export function saveFile(name: string, content: BlobPart, type = "text/plain;charset=utf-8"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** "Epidemia SIR" as `epidemia-sir`. */
export function fileStem(title: string): string {
  return (
    withoutAccents(title)
      .replace(/[^a-z0-9]+/g, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "") || "lince"
  );
}

/** In lower case too. */
export function withoutAccents(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Undefined where the reader cancels. */
export function chooseFile(accept: string): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), { type: "file", accept });
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

/** Text in UTF-8, UTF-16 or Windows-1252, with its line endings made `\n`. Undefined where the bytes are not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  const encoding =
    (first === 0xff && second === 0xfe) || (first && second === 0)
      ? "utf-16le"
      : (first === 0xfe && second === 0xff) || (first === 0 && second)
        ? "utf-16be"
        : "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // One stray byte must not garble every accent in a file that is otherwise UTF-8.
    const lenient = new TextDecoder(encoding).decode(bytes);
    const [sound, broken] = [/[^\p{ASCII}\ufffd]/gu, /\ufffd/g].map((pattern) => lenient.match(pattern)?.length ?? 0);
    text = Number(sound) > Number(broken) ? lenient : new TextDecoder("windows-1252").decode(bytes);
  }
  return text.includes("\0") ? undefined : text.replace(/\r\n?/g, "\n");
}
