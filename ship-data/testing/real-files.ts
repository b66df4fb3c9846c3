import { existsSync, readFileSync } from "node:fs";

/** Public files from real ships. They belong to others and are not in the project; tests that need them skip without. */
export const REAL_FILES = process.env.STACKFAST_REAL_FILES ?? "";
export const noRealFiles = !existsSync(REAL_FILES);
export const realFile = (name) => readFileSync(`${REAL_FILES}/${name}`);
