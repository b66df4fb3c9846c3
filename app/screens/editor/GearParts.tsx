import type { JSX } from "preact";
import type { Path } from "../../../ship-data/files/json.ts";
import { setValue, valueAt } from "../../platform/state/draft.ts";
import { Checkbox } from "../ui/controls.tsx";
import { Field } from "../ui/Field.tsx";
import { Entries, Fields, idsAt, Problems, parseAs, problemAs, type Spec, textOf } from "./fields.tsx";
import { learnLabels } from "./problem-words.ts";
import { LinkGear, PatternLinks } from "./StowageParts.tsx";

const NAME: Spec = ["name", "Name", "text"];
const SWL: Spec = ["swlKn", "SWL kN"];
const STOCK: Spec = ["stock", "In stock"];

const LOCK: Spec[] = [
  NAME,
  ["type", "Type", ["manual", "semi-automatic", "fully-automatic", "cone"]],
  ["heightM", "Height m"],
  ["verticalGapMm", "Gap up mm"],
  ["horizontalGapMm", "Gap sideways mm"],
  ["swlTensionKn", "SWL tension kN"],
  ["swlShearKn", "SWL shear kN"],
  STOCK,
];

const FOUNDATION: Spec[] = [NAME, ["swlCompressionKn", "Compression kN"], ["swlTensionKn", "Tension kN"]];
const BRIDGE: Spec[] = [
  ["platformsM", "Platform heights m", "numbers"],
  ["offEndM.min", "Stands from m off a 40'"],
  ["offEndM.max", "Up to m"],
  ["platformLimitsKn", "Platform load limits kN", "numbers"],
];

/** Only KR's method asks. */
function StraightLift({ path }: { path: Path }): JSX.Element | null {
  if (valueAt([...path, "type"]) !== "fully-automatic" || valueAt(["rule", "id"]) !== "kr-2025") return null;
  const own = [...path, "holdsStraightLift"];
  return (
    <Checkbox checked={valueAt(own) !== false} onChange={(holds) => setValue(own, holds)}>
      Holds against a straight lift
    </Checkbox>
  );
}

function rodSpecs(): Spec[] {
  return [
    NAME,
    ["material", "Material", ["rod", "wire", "chain"]],
    ["diameterMm", "Diameter mm"],
    SWL,
    ["modulusMpa", "Modulus MPa"],
    ["turnbuckle", "Turnbuckle", idsAt("gear", "turnbuckles")],
    ["workingLengthM.min", "Shortest m"],
    ["workingLengthM.max", "Longest m"],
    STOCK,
    ["pretensionKn", "Pretension kN"],
    ["slackReducing", "Slack-reducing", "flag"],
  ];
}
learnLabels("Gear", rodSpecs(), LOCK, FOUNDATION);

export function GearPart(): JSX.Element {
  const rod = rodSpecs();
  return (
    <>
      <Entries
        title="Twistlocks and cones"
        path={["gear", "locks"]}
        noun="twistlock"
        specs={LOCK}
        blank={{}}
        more={(path) => <StraightLift path={path} />}
      />
      <Entries title="Rods, with their turnbuckles' length" path={["gear", "rods"]} noun="rod" specs={rod} blank={{}} />
      <Entries
        title="Turnbuckles"
        path={["gear", "turnbuckles"]}
        noun="turnbuckle"
        specs={[NAME, SWL, STOCK]}
        blank={{}}
      />
      <Entries title="Eyes" path={["gear", "eyes"]} noun="kind of eye" specs={[NAME, SWL]} blank={{}} />
      <Entries title="Foundations" path={["gear", "foundations"]} noun="foundation" specs={FOUNDATION} blank={{}} />
      <LinkGear />
    </>
  );
}

function Bridge({ path }: { path: Path }): JSX.Element {
  const bridge = [...path, "bridge"];
  const alphaRef = valueAt([...bridge, "alphaRef"]);
  return (
    <>
      <Checkbox
        checked={valueAt(bridge) !== undefined}
        onChange={(has) => setValue(bridge, has ? { platformsM: [2.7], alphaRef: "rule" } : undefined)}
      >
        On a lashing bridge
      </Checkbox>
      {valueAt(bridge) !== undefined && (
        <>
          <Fields under={bridge} specs={BRIDGE} />
          <Field
            label="Calibrated αref of each platform"
            placeholder="none: the bridge meets NR625 Ch 11 Sec 4, 8.3.2"
            value={alphaRef === "rule" ? "" : textOf(alphaRef)}
            problemWith={problemAs("numbers")}
            onAccept={(text, visit) => setValue([...bridge, "alphaRef"], parseAs("numbers", text) ?? "rule", visit)}
          />
          <Problems path={[...bridge, "alphaRef"]} />
        </>
      )}
    </>
  );
}

function eyeSpecs(): Spec[] {
  return [
    ["xM", "Off the end m"],
    ["yM", "From the centre m"],
    ["zM", "Above its base m"],
    ["bridgeLevel", "On platform", "ordinal"],
    ["gear", "Kind", idsAt("gear", "eyes")],
  ];
}
learnLabels("Eyes", eyeSpecs(), BRIDGE, [["alphaRef", "Calibrated αref"]]);

export function EyesPart(): JSX.Element {
  const eye = eyeSpecs();
  const parts = (path: Path): JSX.Element => (
    <>
      <Bridge path={path} />
      <Entries title="Eyes" path={[...path, "eyes"]} noun="eye" specs={eye} blank={{ xM: 0.4, yM: -1.3 }} />
    </>
  );
  return (
    <>
      <p class="hint">
        A set holds the eyes at one end of a stack. Give each eye for the rod to the port casting, with port positive;
        its mirror image serves the other side. The lowest platform is 1; leave it empty for an eye on the hatch or
        deck.
      </p>
      <Entries title="Eye sets" path={["eyeSets"]} noun="eye set" specs={[]} blank={{ eyes: {} }} more={parts} />
    </>
  );
}

function patternRodSpecs(): Spec[] {
  return [
    ["eye", "From the eye", [...new Set(idsAt("eyeSets").flatMap((set) => idsAt("eyeSets", set, "eyes")))]],
    ["casting", "To the casting at the", ["top", "bottom"]],
    ["tier", "Of tier, from 1"],
    ["rod", "Rod", idsAt("gear", "rods")],
    ["sides", "Sides", ["both", "outboard", "port", "starboard"]],
    ["ends", "Ends, if not fore aft", "words"],
  ];
}
learnLabels("Patterns", patternRodSpecs(), [NAME]);

export function PatternsPart(): JSX.Element {
  const rod = patternRodSpecs();
  const rods = (path: Path): JSX.Element => (
    <>
      <Entries title="" path={[...path, "rods"]} list noun="rod" specs={rod} blank={{ tier: 2, casting: "bottom" }} />
      <PatternLinks path={path} />
    </>
  );
  return (
    <Entries
      title="Lashing patterns"
      path={["patterns"]}
      noun="pattern"
      specs={[NAME]}
      blank={{ name: "", rods: [] }}
      more={rods}
    />
  );
}
