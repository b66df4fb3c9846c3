/** Which of our folders each may import. `e2e` may import anything. */
const MAY_IMPORT = {
  sw: [],
  app: ["test-conditions", "ship-data", "lashing-core"],
  "test-conditions": ["ship-data", "lashing-core"],
  "ship-data": ["lashing-core"],
  "lashing-core": [],
};
/** The rooms of `app/`, and those that each may not import. */
const ROOMS = {
  "app/screens/": "app/cli/",
  "app/cli/": "app/(screens|platform)/",
  "app/platform/": "app/(screens|cli)/",
  "app/platform/(storage|workers)/": "app/platform/state/",
  "app/documents/": "app/(screens|cli|platform)/|node_modules/(preact|@preact|idb|comlink)/",
  "app/documents/(tables|drawing|pdf)/": "app/documents/reports/",
  "app/screens/actions/": "app/screens/(?!actions/|ui/)",
  "app/screens/ui/": "app/screens/(?!ui/)",
};
/** The layers of a folder. Each imports only from those before it, types included. Names in one list are side by side. */
const LAYERS = {
  "lashing-core": [
    "base",
    "case",
    "messages",
    "model",
    "mechanics",
    "rules",
    "stack",
    "stowage",
    "condition",
    "edit",
    "voyage",
    "advice",
  ],
  "ship-data": [
    "files",
    "condition",
    ["edifact", "tables", "requests"],
    "plans",
    "cases",
    "pack",
    ["profiles", "demo"],
  ],
};
const TESTS = "\\.test\\.ts$|/testing/|^ship-tests/";

function layerRules([folder, layers]) {
  const rules = layers.flatMap((layer, index) =>
    [layer].flat().map((name) => ({
      name: `${folder}-layers-import-downwards`,
      severity: "error",
      from: { path: `^${folder}/${name}/`, pathNot: TESTS },
      to: { path: `^${folder}/`, pathNot: `^${folder}/(${[...layers.slice(0, index).flat(), name].join("|")})/` },
    })),
  );
  const inALayer = {
    name: `${folder}-has-only-its-layers`,
    severity: "error",
    from: { path: `^${folder}/[^/]+/`, pathNot: `^${folder}/(${layers.flat().join("|")})/|${TESTS}` },
    to: {},
  };
  return [...rules, inALayer];
}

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
    ...Object.entries(LAYERS).flatMap(layerRules),
    ...Object.entries(ROOMS).map(([room, closed]) => ({
      name: "app-rooms-import-downwards",
      severity: "error",
      from: { path: `^${room}`, pathNot: TESTS },
      to: { path: `(^|/)(${closed})` },
    })),
    {
      name: "only-the-shell-knows-the-screens",
      severity: "error",
      from: { path: "^app/screens/([^/]+)/", pathNot: "^app/screens/shell/" },
      to: { path: "^app/screens/", pathNot: "^app/screens/($1|actions|ui)/" },
    },
    {
      name: "core-has-no-dependency",
      severity: "error",
      from: { path: "^lashing-core/", pathNot: TESTS },
      to: { pathNot: "^lashing-core/" },
    },
    {
      name: "a-rule-is-reached-through-its-rule-set",
      severity: "error",
      from: { path: "^(lashing-core|ship-data)/", pathNot: `^lashing-core/rules/|${TESTS}` },
      to: { path: "^lashing-core/rules/[^/]+/", pathNot: "^lashing-core/rules/shared/" },
    },
    {
      name: "one-society-takes-nothing-from-another",
      severity: "error",
      from: { path: "^lashing-core/rules/(kr-2025|bv-nr625-2021|shared)/", pathNot: TESTS },
      to: { path: "^lashing-core/rules/[^/]+/", pathNot: "^lashing-core/rules/($1|shared)/" },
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
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "types", "default"] },
  },
};
