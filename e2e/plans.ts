import { baplieOf } from "../ship-data/testing/baplie.ts";
import { pressShortcut } from "./app.ts";

/** From lines like "0140282 42G1 20000". */
export function planOf(lines) {
  return baplieOf(
    lines.flatMap((line, index) => {
      const [position, code, kg] = line.split(" ");
      return [`LOC+147+${position}::5`, `MEA+WT++KGM:${kg}`, `EQD+CN+TEST000000${index}+${code}+++5`];
    }),
  );
}

export const SOUND_PLAN = planOf([
  "0140282 42G1 24000",
  "0140284 42G1 18000",
  "0140286 42G1 9000",
  "0140082 42G1 20000",
  "0130182 22G1 15000",
]);
export const INPUTS = { "GM m": "1,5", "Draught m": "9.5", "Speed kn": "18" };

export async function openSoundPlan(officer) {
  await officer.chooseShip("Demo Feeder");
  await officer.open("plan.edi", SOUND_PLAN);
  await officer.click("Open as a new condition");
  await officer.page.getByText("GM must be a number").waitFor();
  await officer.enter(INPUTS);
  await officer.verdict.filter({ hasText: "WITHIN LIMITS 3 stacks checked" }).waitFor();
}

export async function loadSoundPlan(officer, callSign = "DEMO1") {
  await officer.open("plan.edi", SOUND_PLAN.replace("DEMO1", callSign));
  await officer.click("Update the open condition");
  await officer.enter(INPUTS);
}

const WEAK_EYE = {
  Bay: "14",
  Row: "02 deck",
  "What, and where it is": "Eye: hatch or deck, starboard side (middle)",
  State: "25 % of its SWL is left",
};

/** It makes the sound plan exceed a limit. */
export async function damageAnEye(officer) {
  await pressShortcut(officer.page, "F4");
  await officer.enterDamage(WEAK_EYE);
  await pressShortcut(officer.page, "F2");
}
