import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the app starts without the reference cases and the demo ships", () => {
  const scripts = [...readFileSync("dist/app/index.html", "utf8").matchAll(/"\.\/(assets\/[^"]+\.js)"/g)];
  const loaded = scripts.map(([, path]) => readFileSync(`dist/app/${path}`, "utf8")).join("");
  expect(
    ["Stackfast could not start", "01-single-box", '"testConditions"'].map((text) => loaded.includes(text)),
  ).toEqual([true, false, false]);
});
