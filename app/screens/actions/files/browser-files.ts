import type { DecimalMark } from "../../../../ship-data/files/csv.ts";

export function pickFile(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), { type: "file" });
    input.addEventListener("change", () => resolve(input.files?.[0]));
    input.addEventListener("cancel", () => resolve(undefined));
    input.click();
  });
}

/** Excel on this computer most likely has the browser's language. */
export function decimalMark(): DecimalMark {
  return (1.5).toLocaleString().includes(",") ? "," : ".";
}

/** A name that any file system takes. */
export function fileName(words: string, extension: string): string {
  return `${
    words
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 100) || "stackfast"
  }.${extension}`;
}

export function download(name: string, content: Blob | string | Uint8Array): void {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content as BlobPart]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
