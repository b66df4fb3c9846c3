import { readPdf } from "../app/testing/read-pdf.ts";
import { expect, pressShortcut, test } from "./app.ts";

test("a stack is corrected only when the officer accepts, and it can be undone", async ({ officer, page }) => {
  await officer.click("How to correct it");
  await expect(officer.stack.locator(".correction").first()).toContainText(/226 % → \d\d %.*Recheck stability/);
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await officer.click("Accept");
  await expect(officer.verdict).toHaveText("EXCEEDED 5 stacks, 6 requests open If not made: EXCEEDED 6 stacks");
  await expect(officer.stack).toContainText(/Room on top.*heavier than declared/);
  await page.keyboard.press("Control+z");
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
});

test("the ship is corrected in one step, then lashed more lightly, and its limits are shown", async ({
  officer,
  page,
}) => {
  await pressShortcut(page, "F6");
  await expect(page.getByText("6 of 6 exceeded stacks corrected")).toBeVisible();
  await officer.click("Accept all changes");
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
  await officer.click("Print the list…");
  expect((await readPdf(await officer.download("Save PDF"))).text).toContain("Restows for the terminal");
  await officer.click("Close");

  await officer.click(/^Minimum lashing/);
  await expect(page.getByText(/\d+ fewer than the standard patterns need/)).toBeVisible();
  await officer.click("Accept these patterns");
  await expect(page.getByText("0 slots would change")).toBeVisible();
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
  await officer.click(/^Roll and GM limits/);
  await expect(page.getByText(/Every stack is within limits for GM 0.30 to \d\.\d\d m/)).toBeVisible();
  await expect(page.getByRole("img", { name: "The worst % of limit against GM" })).toContainText("today 1.8 m");
  await page.getByLabel("The period is the").selectOption("Mean period");
  await officer.enter({ "Wave period s": "12", "Waves from ° true": "270", "Own course ° true": "80" });
  await expect(page.getByRole("region", { name: "Heavy rolling" })).toContainText(
    /peak period of 14.4 s.*On 80° at 21 knots the ship is IN THE/,
  );

  await officer.click(/^Where can this container go/);
  await officer.enter({ "Weight t": "6", "Port of discharge": "CAVAN", Number: "ZZTU0000015" });
  await officer.button(/^Place it at/).waitFor();
  await officer.click(/^Place it at/);
  await expect(page.getByText(/4,363 of 4,363 containers/)).toBeVisible();
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
});

test("a search shows its progress and can be cancelled", async ({ officer, page }) => {
  await officer.chooseShip("Demo Ultra");
  await pressShortcut(page, "F6");
  await officer.click(/^Minimum lashing/);
  await officer.click("Cancel");
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await officer.click("Start again");
  await expect(page.getByText(/than the standard patterns need/)).toBeVisible();
});
