/** Which of our folders each may import. `e2e` may import anything. */
const MAY_IMPORT = {
  sw: [],
  app: ["test-conditions", "ship-data", "lashing-core"],
  "test-conditions": ["ship-data", "lashing-core"],
  "ship-data": ["lashing-core"],
  "lashing-core": [],
};
const TESTS = "\\.test\\.ts$|/testing/";

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: `${folder}-imports-downwards`,
      severity: "error",
      from: { path: `^${folder}/` },
      to: {
        path: `^(${[...Object.keys(MAY_IMPORT), "e2e", "bench"].filter((other) => other !== folder && !allowed.includes(other)).join("|")})/`,
      },
    })),
    {
      name: "core-has-no-dependency",
      severity: "error",
      from: { path: "^lashing-core/", pathNot: TESTS },
      to: { pathNot: "^lashing-core/" },
    },
    {
      name: "node-only-in-the-command-line",
      severity: "error",
      from: { pathNot: `^(app/cli|e2e|bench)/|${TESTS}` },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "source-uses-no-test-code",
      severity: "error",
      from: { pathNot: `^(e2e|bench)/|${TESTS}` },
      to: { path: TESTS },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "types", "default"] },
  },
};
