import { MEGABYTE } from "../../../ship-data/files/limits.ts";

/** A file that may be large is read in pieces of this size. */
export const CHUNK_BYTES: number = 4 * MEGABYTE;

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

export async function areAlike(a: Blob, b: Blob): Promise<boolean> {
  for (let from = 0; from < a.size && a.size === b.size; from += CHUNK_BYTES) {
    const [own, other] = await Promise.all([a, b].map((file) => bytesOf(file.slice(from, from + CHUNK_BYTES))));
    if (own.some((byte, index) => byte !== other[index])) return false;
  }
  return a.size === b.size;
}
