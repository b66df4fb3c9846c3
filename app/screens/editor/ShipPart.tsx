import type { JSX } from "preact";
import { DEFAULT_RULE } from "../../../lashing-core/base/calculations.ts";
import { capitalised } from "../../../lashing-core/messages/wording.ts";
import { GUIDE_TYPES, SERVICES } from "../../../lashing-core/model/ship.ts";
import type { Setting } from "../../../lashing-core/rules/rule-set.ts";
import { notationsOf, PLAIN_NOTATION, plainSettings, RULE_SETS } from "../../../lashing-core/rules/rule-sets.ts";
import { withRule } from "../../../ship-data/pack/with-rule.ts";
import { changeDraft, currentDraft, setValue } from "../../platform/state/draft.ts";
import { Checkbox, Select } from "../ui/controls.tsx";
import { AccelerationTables } from "./AccelerationTables.tsx";
import { Entries, Fields, Problems } from "./fields.tsx";
import { learnLabels } from "./problem-words.ts";
import { Routes } from "./Routes.tsx";
import type { Spec } from "./values.ts";

const IDENTITY: Spec[] = [
  ["ship.name", "Name", "text"],
  ["ship.imo", "IMO number", "text"],
  ["ship.callSign", "Call sign", "text"],
  ["revision.number", "Revision"],
  ["revision.date", "Its date", "text"],
  ["revision.note", "Its note", "text"],
];

const PARTICULARS: Spec[] = [
  ["ruleLengthM", "Rule length m"],
  ["breadthM", "Breadth m"],
  ["depthM", "Depth m"],
  ["blockCoefficient", "Block coefficient"],
  ["waterplaneCoefficient", "Waterplane coeff."],
  ["rollGyrationM", "Roll radius m"],
  ["rollReduction", "Anti-roll factor"],
  ["bilgeKeel", "Bilge keels", "flag"],
];

const RANGES: Spec[] = [
  ["draughtM", "Draught", "m"],
  ["gmM", "GM", "m"],
  ["speedKn", "Speed", "kn"],
  ["manualGmM", "Manual's GM", "m"],
  ["rollGyrationM", "Roll radius", "m"],
].flatMap(([key, name, unit]): Spec[] => [
  [`${key}.min`, `${name} from ${unit}`],
  [`${key}.max`, `${name} to ${unit}`],
]);

const LIMITS: Spec[] = [
  ["rackingKn", "Racking, transverse"],
  ["lengthwiseRackingKn", "Racking, longitudinal"],
  ["openLengthwiseRackingKn", "The same, open"],
  ["postKn", "Post"],
  ["fortyFivePostKn", "Post of a 45'"],
  ["liftingKn", "Lifting"],
  ["topCornerKn", "Top corner"],
  ["bottomCornerKn", "Bottom corner"],
  ["castingAcrossKn", "Casting horizontal"],
  ["castingVerticalKn", "Casting vertical"],
  ["castingResultantKn", "Casting resultant"],
];

const METHOD: Spec[] = [
  ["cornerSpacingM", "Corner spacing m"],
  ["sideShelterGapM", "Side shelter gap m"],
  ["endShelterGapM", "End shelter gap m"],
  ["rackingStiffness.door", "Door end kN/mm"],
  ["rackingStiffness.wall", "Closed end kN/mm"],
];

const SEA_AREA: Spec[] = [
  ["name", "Name", "text"],
  ...["a0", "a1", "e1", "a2", "e2", "lcM"].map((key): Spec => [`waves.${key}`, key]),
];

const SERVICE: Spec = ["service", "Service notation", SERVICES];

function OpenTypes(): JSX.Element {
  const permitted = currentDraft().openTypesInGuides ?? [];
  const toggle = (kind: (typeof GUIDE_TYPES)[number], on: boolean): void => {
    const kinds = GUIDE_TYPES.filter((each) => (each === kind ? on : permitted.includes(each)));
    setValue(["openTypesInGuides"], kinds.length > 0 ? kinds : undefined);
  };
  return (
    <section class="entries">
      <fieldset class="routes">
        <legend>Types that the Cargo Securing Manual permits in 20' columns in 40' guides</legend>
        {GUIDE_TYPES.map((kind) => (
          <Checkbox key={kind} checked={permitted.includes(kind)} onChange={(on) => toggle(kind, on)}>
            {capitalised(kind.replace("-", " "))}
          </Checkbox>
        ))}
      </fieldset>
    </section>
  );
}

/** A rule set's numbers get fields. */
function settingSpecs(settings: Record<string, Setting>): Spec[] {
  return plainSettings(settings).map(({ path, label, kind }) => [path.join("."), label, kind]);
}

learnLabels(
  "Ship",
  [SERVICE],
  IDENTITY,
  PARTICULARS,
  RANGES,
  LIMITS,
  METHOD,
  SEA_AREA,
  ...RULE_SETS.map(({ settings }) => settingSpecs(settings)),
);

export function ShipPart(): JSX.Element {
  const { rule, notation, seaAreas = {}, routes = [] } = currentDraft();
  const ruleSet = RULE_SETS.find(({ id }) => id === (rule?.id ?? DEFAULT_RULE));
  return (
    <>
      <Fields specs={IDENTITY} />
      <h3>Particulars</h3>
      <Fields under={["particulars"]} specs={PARTICULARS} />
      <h3>Valid ranges</h3>
      <Fields under={["ranges"]} specs={RANGES} />
      <h3>Rule and notation</h3>
      <Select
        label="Rule set"
        value={ruleSet?.id ?? ""}
        options={RULE_SETS.map(({ id, name }) => [id, name])}
        onChange={(id) => changeDraft((file) => withRule(file, id))}
      />
      <Fields under={["rule"]} specs={settingSpecs(ruleSet?.settings ?? {})} />
      {ruleSet && "tables" in ruleSet.settings && <AccelerationTables />}
      <Fields specs={[["notation", "Notation", ruleSet ? notationsOf(ruleSet) : []], SERVICE]} />
      {ruleSet?.routes && (notation === ruleSet.routeNotation || routes.length > 0) && (
        <Routes offered={ruleSet.routes} />
      )}
      <Problems path={["routes"]} />
      {((notation !== PLAIN_NOTATION && !ruleSet?.routes) || Object.keys(seaAreas).length > 0) && (
        <Entries
          title="Further sea areas"
          path={["seaAreas"]}
          noun="sea area"
          specs={SEA_AREA}
          blank={{ name: "Worldwide", waves: {} }}
        />
      )}
      <Problems path={["seaAreas"]} />
      <h3>Permissible loads on containers in kN, where they differ from the rule's</h3>
      <Fields under={["containerLimits"]} specs={LIMITS} />

      <OpenTypes />
      <h3>Method, where it differs from the usual</h3>
      <Fields under={["method"]} specs={METHOD} />
    </>
  );
}
