import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { getDocumentProxy } from "unpdf";

/** Each page's text with single spaces, its size in points, and where each piece of text lies. */
export async function readPdf(source) {
  const pdf = await getDocumentProxy(new Uint8Array(typeof source === "string" ? readFileSync(source) : source), {
    verbosity: 0,
  });
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items = (await page.getTextContent()).items.filter(({ str }) => str.trim());
    const boxes = items.map(({ str, transform: [across, , , , x, y], width, height }) => ({
      str,
      sizePt: height,
      bottom: y,
      ...(Math.abs(across) < 0.01
        ? { left: x - 0.7 * height, right: x, top: y + width }
        : { left: x, right: x + width, top: y + 0.7 * height }),
    }));
    pages.push({
      text: items
        .map(({ str }) => str)
        .join(" ")
        .replace(/\s+/g, " "),
      width: page.view[2],
      height: page.view[3],
      boxes,
    });
  }
  const bookmarks = ((await pdf.getOutline()) ?? []).map(({ title }) => title);
  return { pages, bookmarks, text: pages.map(({ text }) => text).join(" ") };
}

/** Text that leaves the margins or lies on other text. */
export function layoutFaults({ pages }) {
  return pages.flatMap(({ boxes, width, height }, page) =>
    boxes.flatMap((a, index) => {
      const outside = a.left < 28 || a.right > width - 28 || a.bottom < 20 || a.top > height - 20;
      const under = boxes
        .slice(0, index)
        .find(
          (b) =>
            Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
            Math.min(a.top, b.top) - Math.max(a.bottom, b.bottom) > 0.5,
        );
      return outside || under ? [`page ${page + 1}: "${a.str}" ${under ? `on "${under.str}"` : "outside"}`] : [];
    }),
  );
}

/** Those that are stored by themselves, and those within the pages. */
export function countPictures(bytes) {
  const raw = Buffer.from(bytes).toString("latin1");
  const pages = [...raw.matchAll(/<<\n\/Length (\d+)\n\/Filter \/FlateDecode\n>>\nstream\n/g)].map(
    ({ 0: head, 1: length, index }) =>
      inflateSync(Buffer.from(raw.slice(index + head.length, index + head.length + Number(length)), "latin1")).toString(
        "latin1",
      ),
  );
  return [raw, ...pages].join().match(/\/Subtype \/Image|cm BI \/W/g)?.length ?? 0;
}
