import { expect, test } from "vitest";
import { readPlan } from "./read-plan.ts";

async function noticesOf(title, encoding, fileFindings = []) {
  const saved = { format: "stackfast-condition/1", title, containers: [], fileFindings };
  return (await readPlan(Buffer.from(JSON.stringify(saved), encoding))).condition.fileFindings;
}

test("a saved condition in a legacy code page gets one notice, also when it is saved and opened again", async () => {
  // "Рига" in Windows-1251.
  const misread = "\xd0\xe8\xe3\xe0";
  const notices = await noticesOf(misread, "latin1");
  expect(notices).toMatchObject([{ code: "encoding-unknown", severity: "notice" }]);
  expect(await noticesOf(misread, "utf8", notices)).toHaveLength(1);
  expect(await noticesOf("Рига", "utf8")).toEqual([]);
  expect(await noticesOf("Göteborg", "latin1")).toEqual([]);
});
