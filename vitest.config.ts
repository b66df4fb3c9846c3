import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{app,build,lashing-core,ship-data,ship-tests,test-conditions}/**/*.test.ts"],
    testTimeout: 120_000,
    isolate: false,
  },
});
