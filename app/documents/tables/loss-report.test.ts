import { expect, test } from "vitest";
import { loadOnFlat } from "../../../lashing-core/edit/breakbulk-edits.ts";
import { removeContainers } from "../../../lashing-core/edit/container-edits.ts";
import { asReceived, tracked } from "../../../lashing-core/edit/received.ts";
import { withSeenDone } from "../../../lashing-core/edit/request-edits.ts";
import { openRequests } from "../../../lashing-core/model/requests.ts";
import { loseContainers, putToSea, withThoseAbove } from "../../../lashing-core/voyage/at-sea.ts";
import { nextDeparture } from "../../../lashing-core/voyage/next-departure.ts";
import { demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { readBaplie } from "../../../ship-data/edifact/read-baplie.ts";
import { writeBaplie } from "../../../ship-data/edifact/write-baplie.ts";
import { baplieOf, cellOf } from "../../../ship-data/testing/baplie.ts";
import { lossReport, lossText } from "./loss-report.ts";

const { ship } = demoPack("demo-midsize");
const planOf = (...cells) => asReceived(readBaplie(baplieOf(cells.flat())));
const piece = (cell, kg, ...more) => [
  `LOC+147+${cell}::5`,
  `MEA+WT++KGM:${kg}`,
  ...more,
  "EQD+BB+TRAFO1",
  "DGS+IMD+9+3536",
];
const withPiece = (tier, ...onFirstFlat) =>
  planOf(
    [...cellOf("0340082 F1 42P3 5000"), ...onFirstFlat],
    cellOf("0340182 F2 42P3 5000"),
    piece(`03400${tier}`, 62000, "DIM+1+CMT:900:480:350"),
    piece(`03401${tier}`, 0),
  );
const onFlats = (plan) => tracked(plan, loadOnFlat(ship, plan, plan.containers[2]).condition);

function reportOfLosing(departure, ...indexes) {
  const sea = putToSea(departure, "At sea");
  const chosen = withThoseAbove(
    ship,
    sea,
    indexes.map((index) => sea.containers[index]),
  );
  return lossText(lossReport(ship, loseContainers(sea, chosen)));
}

test("the report names the breakbulk on lost flats, with its dangerous goods", () => {
  const text = reportOfLosing(onFlats(withPiece(84)), 0, 1);
  expect(text).toContain("Containers lost: 2 (not yet verified)\r\nDangerous goods: Yes, in 2: UN 3536 (class 9)\r\n");
  expect(text).toContain("Breakbulk cargo: 62.0 t at 34-00-82, 34-01-82\r\n");
  expect(text).toContain("with 31.0 t of breakbulk, 36.0 t, UN 3536 (class 9)\r\n");
  expect(reportOfLosing(onFlats(withPiece(84)), 0)).toContain(
    "Breakbulk cargo: 31.0 t at 34-00-82. Another 31.0 t of it lay on 34-01-82, not counted as lost\r\n",
  );
});

test("a piece that is lost with its flats is no request", () => {
  const sea = putToSea(onFlats(withPiece(84)), "At sea");
  expect(openRequests(loseContainers(sea, sea.containers))).toEqual([]);
});

test.each([82, 84])("a piece that the plan lists by itself in tier %i is lost with its flats", (tier) => {
  const text = reportOfLosing(withPiece(tier), 0, 1);
  expect(text).toMatch(/Containers lost: 2 .*Dangerous goods: Yes.*UN 3536/s);
  expect(text).toContain(`Breakbulk cargo: 62.0 t at 34-00-${tier}, 34-01-${tier}\r\n`);
});

test("a piece's dangerous goods outlast the export, and a next plan that gives only the flats", () => {
  const condition = onFlats(withPiece(84, "DGS+IMD+3+1263"));
  const unNumbers = ({ containers }) =>
    containers.map(({ dangerousGoods }) => dangerousGoods.map(({ unNumber }) => unNumber));
  const both = [["1263", "3536"], ["3536"]];
  expect(unNumbers(readBaplie(writeBaplie(condition, {}, new Date(0))))).toEqual(both);
  const plan = { ...planOf(cellOf("0340082 F1 42P3 36000"), cellOf("0340182 F2 42P3 36000")), port: "GBFXT" };
  expect(unNumbers(nextDeparture(ship, condition, plan))).toEqual(both);
});

test("the report names a container that is lost too, unless it was discharged as requested", () => {
  const plan = planOf(
    cellOf("0340082 A 42G1 9000"),
    cellOf("0340084 B 42G1 9000"),
    "DGS+IMD+3+1263",
    cellOf("0340282 C 42G1 9000"),
  );
  const requested = tracked(plan, removeContainers(plan, plan.containers.slice(1)));
  expect(reportOfLosing(requested, 0)).toContain(
    "Containers lost: 1 (not yet verified)\r\nPossibly lost too: B, 34-00-84, UN 1263 (class 3), if its discharge in port was not made\r\n",
  );
  expect(reportOfLosing(withSeenDone(requested, openRequests(requested)), 0)).not.toContain("Possibly");
});
