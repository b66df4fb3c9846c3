import { existsSync, readFileSync } from "node:fs";
import { emptyCondition } from "../../lashing-core/model/condition.ts";
import { demoPack } from "../demo/demo-ships.ts";
import { loadPack } from "../pack/load-pack.ts";

/** Public files from real ships. They belong to others and are not in the project; tests that need them skip without. */
export const REAL_FILES = process.env.STACKFAST_REAL_FILES ?? "../shared/real-files";
export const noRealFiles = !existsSync(REAL_FILES);
export const realFile = (name) => readFileSync(`${REAL_FILES}/${name}`);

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

export function baplieOf(segments, version = "D:95B:UN:SMDG22") {
  const message = [
    `UNH+1+BAPLIE:${version}`,
    "BGM++1+9",
    "TDT+20+11E+++XX:172:20+++DEMO1:103:ZZZ:DEMO FEEDER",
    "LOC+5+NLRTM",
    ...segments,
  ];
  return `${["UNB+UNOA:2+A+B+260101:0000+1", ...message, `UNT+${message.length + 1}+1`, "UNZ+1+1"].join("'")}'`;
}
