import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { noRealFiles, REAL_FILES, realFile } from "../ship-data/testing/real-files.ts";
import { expect, officerAt, test } from "./app.ts";
import { INPUTS, openSoundPlan, planOf, SOUND_PLAN } from "./plans.ts";

const CLI = "dist/node/stackfast.js";

test("stackfast serve opens on a demo ship that is already checked", async ({ page }) => {
  const server = spawn(process.execPath, [CLI, "serve", "--port", "0"]);
  try {
    await page.goto(/http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"))[0]);
    await expect(officerAt(page).verdict).toHaveText("EXCEEDED 6 stacks");
    await expect(page.getByText("DEMO: fictional ship")).toBeVisible();
    await expect(page.getByText("Stackfast has no class approval")).toBeVisible();
  } finally {
    server.kill();
  }
});

test("open a plan, enter the inputs, see the result, the bay and a stack's forces", async ({ officer, page }) => {
  await officer.chooseShip("Demo Feeder");
  await officer.open("plan.txt", SOUND_PLAN);
  await expect(officer.dialog).toContainText("5 containers (1 × 20', 4 × 40'), 86 t");
  await officer.click("Open as a new condition");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter(INPUTS);
  await expect(officer.verdict).toHaveText("WITHIN LIMITS 3 stacks checked");
  await expect(page.locator(".motions")).toContainText("22.3°");

  await officer.cell("13-2-84").click();
  await officer.click("Lashing view");
  await expect(page.locator(".bay-canvas .rod")).toHaveCount(8);
  const box = await officer.cell("13-0-82").boundingBox();
  expect(box.height / box.width).toBeCloseTo(2.591 / 2.438, 1);
  expect((await officer.cell("13-2-82").boundingBox()).x).toBeLessThan(box.x);
  await expect(officer.stack).toContainText("Bay 14 row 02 deck");
  await expect(officer.stack.locator("summary", { hasText: "Stack weight" })).toContainText("51.0 / 100.0 t51 %");
  await expect(officer.stack.locator("summary", { hasText: "Racking, transverse" })).toContainText(
    /\/ 150\.0 kN.*\((door|closed)\) · LC/,
  );
  await officer.click("All figures…");
  await expect(officer.dialog).toContainText("Lower corners");
});

test("the app gives the command line's result for the Beijing plan", async ({ officer, page }) => {
  test.skip(noRealFiles, "the real files are absent");
  const flags = ["--ship", "demo-midsize", "--gm", "4.5", "--draught", "12", "--speed", "20", "--json"];
  const { stacks } = JSON.parse(
    spawnSync(process.execPath, [CLI, "check", `${REAL_FILES}/plans/oocl-beijing-2.0.edi`, ...flags]).stdout,
  );
  const exceeded = stacks.filter((stack) => stack.verdict === "exceeded");
  await officer.open("beijing.edi", realFile("plans/oocl-beijing-2.0.edi"));
  await officer.click("Open as a new condition");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter({ "GM m": "4.5", "Draught m": "12", "Speed kn": "20" });
  await expect(officer.verdict).toHaveText(`EXCEEDED ${exceeded.length} stacks`);
  await expect(page.getByText("2,799 of 2,799 containers calculated")).toBeVisible();
  for (const { bay, row, utilisation } of exceeded.filter((stack) => stack.level === "deck")) {
    await expect(officer.button(new RegExp(`^Bay ${bay} row 0?${row} deck`))).toContainText(
      `${Math.max(101, Math.round(100 * utilisation))} %`,
    );
  }
});

test("a finding jumps to its stack", async ({ officer }) => {
  await officer.click(/^Bay 66 row 08 deck/);
  await expect(officer.stack).toContainText("Bay 66 row 08 deckEXCEEDED");
});

test("wrong input is refused at the field, and no result shows meanwhile", async ({ officer, page }) => {
  await openSoundPlan(officer);
  for (const [label, text, allowed] of [
    ["Draught m", "-9", "5 to 10.9 m"],
    ["GM m", "0", "0.3 to 6 m"],
    ["Speed kn", "fast", "0 to 22 knots"],
  ]) {
    await officer.field(label).fill(text);
    await expect(page.getByRole("alert")).toHaveText(`Enter a number from ${allowed}`);
    await expect(officer.verdict).toHaveText("NO RESULT wrong input");
    await expect(page.getByText(/within limits/i)).toHaveCount(0);
    await page.keyboard.press("Escape");
    await expect(officer.verdict).toContainText("WITHIN LIMITS");
  }
  await officer.field("GM m").selectText();
  await page.keyboard.type("15");
  await expect(officer.field("GM m")).toHaveValue("15");
  await officer.saved();
  await page.reload();
  await expect(officer.field("GM m")).toHaveValue("1.5");
});

test("a plan with slips is not checked until the officer has corrected them", async ({ officer }) => {
  await openSoundPlan(officer);
  await officer.open(
    "slips.edi",
    planOf(["0140282 ZZ99 20000", "0140482 ZZ99 20000", "0140086 42G1 9000", "0980082 42G1 9000"]).replaceAll(
      "TEST",
      "SLIP",
    ),
  );
  await officer.click("Update the open condition");
  await expect(officer.verdict).toHaveText("NOT CHECKED 4 stacks");
  await officer.click(/has the code "ZZ99"/);
  await officer.click("Resolve this code for all containers…");
  await officer.field("Size and type code").fill("40HC");
  await officer.click("Apply to all");
  await officer.click(/^SLIP0000002 at/);
  await officer.click("Forces");
  await officer.click("Lower the containers");
  await officer.click(/^SLIP0000003 at/);
  await officer.click("Place…");
  await officer.field("Bay, row and tier, like 14-02-82").fill("18-00-82");
  await officer.click("Move");
  await expect(officer.verdict).toHaveText("WITHIN LIMITS 4 stacks, 2 requests open If not made: NOT CHECKED 2 stacks");
});

test("a file that cannot be read changes nothing", async ({ officer, page }) => {
  await officer.open("photo.jpg", "\u00ff\u00d8 no plan");
  await expect(page.getByRole("alert")).toContainText("photo.jpg");
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
});

test("a finding selects its container, and the bay has a stow view, a lashing view and zoom", async ({
  officer,
  page,
}) => {
  await officer.enter({ "GM m": "4" });
  await expect(page.getByText("GM outside the range of the Cargo Securing Manual")).toBeInViewport();
  await officer.click(/^Bay 34 row 12 deck/);
  await expect(page.locator(".bay-canvas [aria-live]")).toContainText(/^3[35]-12-8[246] /);
  const rods = page.locator(".bay-canvas [class^=rod]");
  await expect(rods).toHaveCount(0);
  await officer.click("Lashing");
  await expect(rods).not.toHaveCount(0);
  const names = await officer.stack.locator(".rod-list label").allTextContents();
  expect(new Set(names).size).toBe(names.length);
  await expect(officer.stack.getByRole("checkbox").first()).toBeChecked();
  const width = async () => (await page.locator(".mark-cursor").boundingBox()).width;
  const before = await width();
  for (const _ of [1, 2]) await officer.click("Zoom in");
  expect(await width()).toBeGreaterThan(2 * before);
  await expect(page.locator(".mark-cursor")).toBeInViewport();
});
