import { checksInForce } from "../../lashing-core/condition/breakbulk.ts";
import { ROLL_NAMES } from "../../lashing-core/condition/inputs.ts";
import { lostButListed } from "../../lashing-core/condition/lost-containers.ts";
import type { Condition, Container } from "../../lashing-core/model/condition.ts";
import type { Register } from "../../lashing-core/model/register.ts";
import { standsAs } from "../../lashing-core/model/requests.ts";
import { digestOf, fingerprintOf } from "../../ship-data/files/digest.ts";

function registerInputs({ damage, stock, plates }: Register): string[] {
  return [
    ...damage
      .filter(({ closed }) => !closed)
      .map(({ part, bay, row, level, end, side, eye, strength, tier }) =>
        [part, bay, row, level, end, side, eye, strength, ...(tier === undefined ? [] : [tier])].join(),
      ),
    ...stock.map(({ fitting, count }) => [fitting, count].join()),
    ...plates.map(({ sizeType, stackingKg, rackingKg }) => [sizeType, stackingKg, rackingKg].join()),
  ].sort();
}

function containerInputs(container: Container): string {
  const { bay, row, tier, number, sizeType, massT, status, heightM, door, csc, overhang, breakbulk, doubt } = container;
  const sizes = [container.widthM, container.postWidthM, container.cogHeightM];
  return JSON.stringify([
    ...[bay, row, tier, number, sizeType, massT, status, heightM, door],
    ...[csc && digestOf(csc), overhang && digestOf(overhang), breakbulk, doubt],
    // Only where given, so that the fingerprint on an earlier report still matches.
    ...(sizes.some(Boolean) ? sizes : []),
    ...(container.floorHeightM === undefined ? [] : [["floor", container.floorHeightM]]),
    ...(container.breakbulkT ? [["breakbulk", container.breakbulkT]] : []),
  ]);
}

/** Of the pack and all in a condition that bears on the result. Titles, ports and the order of a file do not. */
export function inputsFingerprint(packDigest: string, condition: Condition): string {
  const containers = condition.containers.map(containerInputs);
  const { gmM, draughtM, speedKn, seaArea, lashings, fileFindings } = condition;
  const rest = [gmM, draughtM, speedKn, seaArea, lashings.map(digestOf).sort(), fileFindings.map(({ code }) => code)];
  const register = condition.register ? [registerInputs(condition.register)] : [];
  const { arrivalGmM = gmM, arrivalDraughtM = draughtM } = condition;
  const arrival = arrivalGmM === gmM && arrivalDraughtM === draughtM ? [] : [["arrival", arrivalGmM, arrivalDraughtM]];
  const stated = ([...ROLL_NAMES, "confirmedForImo"] as const).flatMap((name) =>
    condition[name] === undefined ? [] : [[name, condition[name]]],
  );
  const secured = checksInForce(condition).map(({ check }) => [check.officer, check.date, ...check.flats]);
  const lost = lostButListed(condition).map(standsAs).sort();
  return fingerprintOf(
    digestOf([packDigest, ...rest, ...register, ...arrival, ...stated, ...secured, ...lost, containers.sort().join()]),
  );
}
