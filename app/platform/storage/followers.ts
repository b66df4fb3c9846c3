import { type Head, headSchema, loadHead } from "./conditions.ts";
import { database } from "./database.ts";

// How the stored conditions of a voyage follow each other.

export async function followersOf({ id, packId }: Head): Promise<Head[]> {
  const stored = await (await database()).getAllFromIndex("heads", "previous", id);
  return stored
    .flatMap((each) => headSchema.safeParse(each).data ?? [])
    .filter((each) => each.packId === packId && !each.deleted);
}

/** The ship at sea after a sailed departure, once it has been opened. */
export async function seaAfter(record: Head): Promise<Head | undefined> {
  return record.sailed ? (await followersOf(record)).find(({ atSea }) => atSea) : undefined;
}

/** The records through which a change at sea reaches a departure that has not sailed, the earliest first. Empty if none can. */
export async function wayFromSea(record: Head): Promise<Head[]> {
  if (record.sailed || record.atSea) return [];
  const way: Head[] = [];
  for (let id = record.previous; id && !way.some((each) => each.id === id); id = way[0].previous) {
    const earlier = await loadHead(id);
    if (!earlier) break;
    const sea = earlier.atSea ? earlier : await seaAfter(earlier);
    way.unshift(sea ?? earlier);
    if (sea) return way;
    // It took all over before it sailed, but those after it may not have.
    if (earlier.sailed) return earlier.previous && (await loadHead(earlier.previous))?.atSea ? way : [];
  }
  return [];
}
