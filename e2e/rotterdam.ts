import { ROTTERDAM } from "../ship-data/testing/voyage.ts";
import { expect } from "./app.ts";
import { INPUTS } from "./plans.ts";

export async function openRotterdam(officer) {
  await officer.chooseShip("Demo Feeder");
  await officer.open("plan.edi", ROTTERDAM);
  await officer.click("Open as a new condition");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter(INPUTS);
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
}
