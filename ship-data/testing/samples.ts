import { readFileSync } from "node:fs";
import { emptyCondition } from "../../lashing-core/model/condition.ts";
import { demoPack } from "../demo/demo-ships.ts";
import { loadPack, readPack } from "../pack/load-pack.ts";

export const bytesOf = (text) => new TextEncoder().encode(text);

/** From "14-02-82 42G1 20". */
export function containerOf(line, changes = {}) {
  const [position, sizeType, mass] = line.split(" ");
  const [bay, row, tier] = position.split("-").map(Number);
  return { bay, row, tier, number: "", sizeType, massT: Number(mass), ...changes };
}

export function conditionOf(containers, changes = {}) {
  const parsed = containers.map((each) => (typeof each === "string" ? containerOf(each) : each));
  return { ...emptyCondition("Test"), gmM: 1.2, draughtM: 9.5, speedKn: 18, containers: parsed, ...changes };
}

export function editedPack(name, edit) {
  const { seal: _, testConditions: __, ...file } = structuredClone(demoPack(name).file);
  edit(file);
  return file;
}

export const editedShip = (name, edit) => loadPack(editedPack(name, edit)).ship;

/** A demo pack as it was released, signed for that release's calculation. */
export const releasedPack = (name, version = 1) =>
  readPack(readFileSync(`app/compatibility/fixtures/demo-packs-${version}/${name}.pack.json`));
