import { expect, test } from "vitest";
import { asReceived } from "../../../lashing-core/edit/received.ts";
import { loseContainers, putToSea, withoutLost } from "../../../lashing-core/voyage/at-sea.ts";
import { demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { readBaplie } from "../../../ship-data/edifact/read-baplie.ts";
import { baplieOf, cellOf } from "../../../ship-data/testing/baplie.ts";
import { changesTables } from "./changes-job.ts";

test("the list of changes names the containers that were lost at sea", () => {
  const { ship } = demoPack("demo-feeder");
  const cells = ["0140282 TSTU0000001 42G1 24000", "0140284 TSTU0000002 42G1 18000"];
  const plan = asReceived(readBaplie(baplieOf(cells.flatMap(cellOf))));
  const lost = plan.containers.slice(1);
  for (const stow of [loseContainers(putToSea(plan, "At sea"), lost), withoutLost(plan, lost)]) {
    const [summary, table] = changesTables(ship, stow);
    expect(summary.rows[0].cells[0]).toContain("Since the plan was received: 1 container lost at sea.");
    expect([table.title, table.rows.map(({ cells }) => cells.slice(0, 4))]).toEqual([
      "Lost at sea: take these out of the plan",
      [["TSTU0000002", "14-02-84", "42G1", "18"]],
    ]);
  }
});
