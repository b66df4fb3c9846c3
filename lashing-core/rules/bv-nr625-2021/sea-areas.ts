import type { SeaArea } from "../../case/sea.ts";
import { NORTH_ATLANTIC_ID } from "../../model/condition.ts";
import type { Service } from "../rule-set.ts";
import { UNRESTRICTED } from "../shared/north-atlantic.ts";

/** Exactly the sea areas of the notation [Ch 14 Sec 1, 7.2.3]. */
export function seaAreas(
  { notation, declared }: Service,
  complainOf: (field: "seaAreas", problem: string) => void,
): SeaArea[] {
  const complain = (problem: string): void => complainOf("seaAreas", problem);
  const ids = declared.map(({ id }) => id);
  if (notation === "LASHING" && ids.length > 0) complain("the notation LASHING has the North Atlantic only");
  if (notation === "LASHING-WW" && ids.join() !== "worldwide")
    complain('the notation LASHING-WW has one further area, "worldwide"');
  if (notation === "LASHING (specific area)" && ids.length === 0)
    complain("the notation needs the coefficients of its area");
  if (ids.includes(NORTH_ATLANTIC_ID)) complain("the North Atlantic is built in and cannot be redefined");
  return [UNRESTRICTED, ...declared];
}
