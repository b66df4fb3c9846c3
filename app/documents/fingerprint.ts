import type { Condition } from "../../lashing-core/model/condition.ts";
import { digestOf, fingerprintOf } from "../../ship-data/files/digest.ts";

/** Of the pack and all in a condition that bears on the result. Titles, ports and the order of a file do not. */
export function inputsFingerprint(packDigest: string, condition: Condition): string {
  const containers = condition.containers.map(
    ({ bay, row, tier, number, sizeType, massT, status, heightM, door, csc, overhang, breakbulk, doubt }) =>
      JSON.stringify([
        bay,
        row,
        tier,
        number,
        sizeType,
        massT,
        status,
        heightM,
        door,
        csc && digestOf(csc),
        overhang && digestOf(overhang),
        breakbulk,
        doubt,
      ]),
  );
  const { gmM, draughtM, speedKn, seaArea, lashings, fileFindings } = condition;
  const rest = [gmM, draughtM, speedKn, seaArea, lashings.map(digestOf).sort(), fileFindings.map(({ code }) => code)];
  return fingerprintOf(digestOf([packDigest, ...rest, containers.sort().join()]));
}
