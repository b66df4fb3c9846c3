import type { Page } from "@playwright/test";
import { asReceived } from "../../lashing-core/edit/received.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { demoCondition, demoPack } from "../../ship-data/demo/demo-ships.ts";
import { writeBaplie } from "../../ship-data/edifact/write-baplie.ts";
import { readPlan } from "../../ship-data/plans/read-plan.ts";

const SHIP = "demo-ultra";
const CONTAINERS = 8000;
const HEADING = { carrier: "AAA", port: "KRPUS", date: "2026-01-01", sender: "SHIP", recipient: "TERMINAL" };

/** A stow as it is after coming in as BAPLIE, on a ship with one damaged socket. */
async function receivedStow(): Promise<Condition> {
  const { ship } = demoPack(SHIP);
  const full = demoCondition(SHIP);
  const lowest = new Set(full.containers.toSorted((a, b) => (a.tier ?? 0) - (b.tier ?? 0)).slice(0, CONTAINERS));
  const stow = { ...full, containers: full.containers.filter((each) => lowest.has(each)) };
  const { condition } = await readPlan(
    new TextEncoder().encode(writeBaplie(stow, ship.identity, new Date(), HEADING)),
    { ship },
  );
  const place = { bay: 14, row: 2, level: "deck", end: "fore", side: "port" } as const;
  const damage = [{ ...place, id: "1", part: "socket", strength: 0.9, date: "2021-01-01", note: "" } as const];
  const { gmM, draughtM, speedKn } = full;
  return { ...asReceived(condition), gmM, draughtM, speedKn, register: { damage, stock: [], plates: [] } };
}

/** Runs in the page. Every container gets a random number, weight, ports and booking, so that no stow compresses unfairly well. */
async function fill({ text, count, packId }: { text: string; count: number; packId: string }): Promise<number> {
  const stow: Condition = JSON.parse(text);
  const request = indexedDB.open("stackfast", 1);
  request.onupgradeneeded = () => {
    for (const name of ["heads", "bodies", "packs", "settings", "log"]) request.result.createObjectStore(name);
  };
  await new Promise((resolve) => request.addEventListener("success", resolve));
  let seed = 1;
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const pick = (words: string): string => words.split(" ")[below(words.split(" ").length)];
  const idOf = (index: number): string => `y${String(index).padStart(5, "0")}`;
  let bytes = 0;
  for (let index = 0; index < count; index++) {
    const savedAt = new Date(Date.now() - (count - index) * 1.8 * 86_400_000).toISOString();
    const containers = stow.containers.map((each) => ({
      ...each,
      number: `${pick("AAAU BBBU CCCU DDDU EEEU FFFU GGGU HHHU")}${1_000_000 + below(9_000_000)}`,
      massT: (4000 + below(20_000)) / 1000,
      loadPort: pick("CNSHA CNNGB KRPUS SGSIN"),
      dischargePort: pick("NLRTM DEHAM GBFXT BEANR"),
      carrier: pick("AAA BBB CCC"),
      segments: [
        `RFF+BM:${1_000_000 + below(9_000_000)}`,
        `LOC+83+${pick("CZPRG PLGDN SEGOT CHBSL")}:139:6`,
        `FTX+AAA+++${pick("FURNITURE MACHINERY GARMENTS TYRES TOYS")} ${below(100)} PACKAGES`,
      ],
    }));
    const summary = {
      title: `Departure ${index + 1}`,
      voyage: `${1 + Math.floor(index / 12)}W`,
      date: savedAt.slice(0, 10),
    };
    const body = JSON.stringify({ ...stow, ...summary, containers });
    bytes += body.length;
    const sailed = { at: savedAt, verdict: "not-checked", line: "NOT CHECKED", inputs: "0", software: "benchmark" };
    const head = {
      format: "stackfast-head/1",
      id: idOf(index),
      packId,
      version: 1,
      savedAt,
      deleted: false,
      ...summary,
      containers: containers.length,
      ...(index > 0 && { previous: idOf(index - 1) }),
      ...(index < count - 1 && { sailed }),
    };
    const transaction = request.result.transaction(["heads", "bodies", "settings"], "readwrite");
    transaction.objectStore("heads").put(head, head.id);
    transaction.objectStore("bodies").put(body, head.id);
    transaction.objectStore("settings").put({ id: head.id, packId }, "last-condition");
    await new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
  }
  request.result.close();
  return bytes / count;
}

/** Fills a database of version 1 with departures that were never searched for damage. Gives the bytes of one. */
export async function fillAsReleased(page: Page, count: number): Promise<number> {
  return page.evaluate(fill, { text: JSON.stringify(await receivedStow()), count, packId: SHIP });
}
