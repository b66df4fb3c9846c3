import { useEffect, useState } from "preact/hooks";
import { checked, validity } from "../../platform/state/checking.ts";
import { head } from "../../platform/state/saving.ts";
import { register, ship } from "../../platform/state/session.ts";
import { storeChanges } from "../../platform/state/tabs.ts";
import { type Head, loadBody } from "../../platform/storage/conditions.ts";
import { wayFromSea } from "../../platform/storage/followers.ts";
import { jobLink } from "../../platform/workers/job-link.ts";
import type { ListedResult } from "../../platform/workers/jobs.ts";
import { Cancelled } from "../../platform/workers/worker-link.ts";

const lister = jobLink();
const UNREADABLE: ListedResult = { verdict: "not-checked", line: "NOT CHECKED: it cannot be read" };

/** They hold for one ship in one standing, and one state of its gear. */
let known = { of: [] as unknown[], results: new Map<string, ListedResult>() };

const keyOf = ({ id, version }: Head): string => `${id} ${version}`;

/** For each condition, the records from which its result has taken over the changes at sea. */
const ways = new Map<string, Head[]>();

async function dropOutdated(records: readonly Head[], results: Map<string, ListedResult>): Promise<void> {
  for (const record of records) {
    const way = await wayFromSea(record).catch(() => []);
    if (way.map(keyOf).join() !== ways.get(record.id)?.map(keyOf).join()) results.delete(keyOf(record));
    ways.set(record.id, way);
  }
}

/** Gives the result of each of the open ship's conditions as it is today, once that has been calculated. */
export function useResults(
  heads: readonly Head[],
  enabled: boolean = false,
): (record: Head) => ListedResult | undefined {
  const [, setCount] = useState(0);
  const of = [ship.value, register.value] as const;
  if (of.some((each, index) => each !== known.of[index])) known = { of: [...of], results: new Map() };
  const { results } = known;
  const isOpen = ({ id }: Head): boolean => id === head.value?.id;
  const wanted = heads.filter((record) => !record.sailed && !isOpen(record));
  useEffect(() => {
    if (!enabled) return undefined;
    let running = true;
    const calculate = async (): Promise<void> => {
      await dropOutdated(wanted, results);
      if (running) setCount((count) => count + 1);
      for (const record of wanted.filter((each) => !results.has(keyOf(each)))) {
        const way = [...(ways.get(record.id) ?? []), record];
        const bodies = await Promise.all(way.map(({ id }) => loadBody(id).catch(() => undefined)));
        if (!running) return;
        try {
          results.set(keyOf(record), await lister.call((jobs) => jobs.listedResult(...of, ...bodies)));
        } catch (error) {
          if (error instanceof Cancelled) return;
          results.set(keyOf(record), UNREADABLE);
        }
        setCount((count) => count + 1);
      }
    };
    void calculate();
    return () => {
      running = false;
      lister.stop();
    };
  }, [results, wanted.map(keyOf).join(), storeChanges.value]);
  return (record) => {
    if (record.sailed) return record.sailed;
    if (!isOpen(record)) return results.get(keyOf(record));
    const result = validity.value === "current" ? checked.value : undefined;
    return result && { ...result.condition, ...result.overview };
  };
}
