import { describe, expect, test } from "vitest";
import { positionName } from "../../lashing-core/case/position.ts";
import { demoPack } from "../demo/demo-ships.ts";
import { readPlan } from "../plans/read-plan.ts";
import { baplieOf } from "../testing/baplie.ts";
import { bytesOf } from "../testing/samples.ts";

const FILES = {
  list: (cells) => `Position,ISO,Weight\n${cells.map((cell) => `${cell},45G1,9`).join("\n")}`,
  BAPLIE: (cells) => baplieOf(cells.flatMap((cell) => [`LOC+147+${cell}`, "MEA+WT++KGM:9000", "EQD+CN++45G1"])),
};

describe.each(Object.entries(FILES))("in a %s", (_, write) => {
  const places = async (cells, options) =>
    (await readPlan(bytesOf(write(cells.split(" "))), options)).condition.containers
      .map((each) => positionName(each) + (each.doubt ? "?" : ""))
      .join(" ");

  test.each([
    ["1402100", "14-02-100"],
    ["01402100 0140102", "14-02-100 14-01-02"],
    ["1402104 1402102 1402100", "14-02-104 14-02-102 14-02-100"],
    ["140282 1402102", "14-02-82 14-02-102"],
    ["0110104 0010298", "11-01-04 01-02-98"],
    ["980282 1020102", "98-02-82 102-01-02"],
    ["020298 202100 202102", "02-02-98 02-02-100 02-02-102"],
    ["1402102", "14-02-102?"],
    ["0202100 0202102 200282", "02-02-100 02-02-102? 20-02-82"],
  ])("%s is %s", async (cells, expected) => {
    expect(await places(cells)).toBe(expected);
  });

  test("the ship settles it", async () => {
    const { ship } = demoPack("demo-feeder");
    const bay = ship.bayByNumber.get(14);
    const deck = bay.slots.deck.map((slot) => ({ ...slot, topTier: 102 }));
    const tall = { ...ship, bayByNumber: new Map([[14, { ...bay, slots: { ...bay.slots, deck } }]]) };
    expect(await places("1402102", { ship: tall })).toBe("14-02-102");
    const long = { ...ship, bayByNumber: new Map([[140, ship.bayByNumber.get(18)]]) };
    expect(await places("1400102", { ship: long })).toBe("140-01-02");
  });
});
