import { defineConfig } from "@playwright/test";
import { browserOptions } from "./e2e/browser.ts";

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: "list",
  use: { viewport: { width: 1366, height: 768 }, actionTimeout: 20_000, launchOptions: await browserOptions() },
});
