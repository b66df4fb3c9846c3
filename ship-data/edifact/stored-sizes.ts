import type { Container } from "../../lashing-core/model/condition.ts";
import { addDoubt } from "../condition/declared.ts";
import { readDimensions } from "./dimensions.ts";
import { readMeasures } from "./measures.ts";
import { readSegments, type Segment } from "./syntax.ts";

/** Stackfast 0.1 kept some sizes and the centre of gravity as segments, unread. What an officer has entered since stays. */
export function withStoredSizes(container: Container): Container {
  if (!container.segments) return container;
  const unread = container.segments.filter((text) => /^(DIM\+|MEA\+[^+]*\+BRJ)/.test(text));
  if (unread.length === 0) return container;
  const segments = new Map<Segment, string>();
  for (const text of unread) readSegments(`${text}'`, (segment) => segments.set(segment, text), false);
  const tagged = (tag: string): Segment[] => [...segments.keys()].filter((segment) => segment.tag === tag);
  const { bay, row, tier, number, sizeType, breakbulk, bundled } = container;
  const read: Container = { bay, row, tier, number, sizeType, breakbulk, bundled, massT: null };
  const kept = [...readMeasures(read, tagged("MEA")), ...readDimensions(read, tagged("DIM"))];
  const used = [...segments].flatMap(([segment, text]) => (kept.includes(segment) ? [] : text));
  if (used.length === 0 && !read.cargoSize) return container;
  const migrated: Container = { ...container, segments: container.segments?.filter((text) => !used.includes(text)) };
  for (const key of ["heightM", "widthM", "postWidthM", "cogHeightM", "floorHeightM"] as const)
    if (read[key]) migrated[key] ??= read[key];
  if (read.cargoSize) migrated.cargoSize ??= read.cargoSize;
  if (read.overhang) migrated.overhang = { ...read.overhang, ...container.overhang };
  if (read.doubt) addDoubt(migrated, read.doubt);
  return migrated;
}
