import { ROTTERDAM } from "../ship-data/testing/voyage.ts";
import { expect, pressShortcut } from "./app.ts";
import { INPUTS } from "./plans.ts";

export async function openPassingPlan(officer, plan) {
  await officer.chooseShip("Demo Feeder");
  await officer.open("rotterdam.edi", plan);
  await officer.click("Open as a new condition");
  await officer.page.getByText("GM must be a number").waitFor();
  await officer.enter({ "GM m": "0.8", "Draught m": "9.5", "Speed kn": "18" });
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
}

export async function markSailed(officer) {
  await pressShortcut(officer.page, "F3");
  await officer.click("Sailed…");
  await officer.enter({ "Officer's name": "Chief Officer" });
  await officer.click("Sailed");
  await officer.button("At sea").waitFor();
  await expect(officer.dialog).toBeHidden();
}

export async function openRotterdam(officer) {
  await officer.chooseShip("Demo Feeder");
  await officer.open("plan.edi", ROTTERDAM);
  await officer.click("Open as a new condition");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter(INPUTS);
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
}
