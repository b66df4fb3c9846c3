import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

for (const name of ["pack", "condition", "stack-case", "block-case"])
  writeFileSync(
    `docs/schemas/${name}.schema.json`,
    execFileSync(process.execPath, ["dist/node/stackfast.js", "schema", name]),
  );
