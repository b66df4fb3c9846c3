import { parseJson, validate } from "../../../ship-data/files/json.ts";
import { decodeText, parseDecimal } from "../../../ship-data/files/text.ts";
import { nextRevision } from "../../../ship-data/pack/next-revision.ts";
import { type PackFile, packSchema } from "../../../ship-data/pack/pack-schema.ts";
import { type DraftOptions, draftPack, readProfile } from "../../../ship-data/profiles/draft-pack.ts";
import { estimatedPack } from "../../../ship-data/profiles/estimate.ts";
import { draft, earlier, resumeDraft, setDraft } from "../../platform/state/draft.ts";
import { screen } from "../../platform/state/view.ts";
import { today } from "../../product.ts";
import { ask, askFor, type Question } from "../ui/dialogs.tsx";
import { numberWithin } from "../ui/Field.tsx";

const SHIP_QUESTIONS: Question[] = [
  { label: "Rule length m" },
  { label: "Breadth m" },
  { label: "Name" },
  { label: "IMO number" },
  { label: "Call sign" },
];
const COUNT_QUESTIONS: Question[] = ["40' bays", "Rows on deck", "Tiers on deck", "Tiers in the hold"].map((label) => ({
  label: `${label}, if known`,
}));

function figure(label: string, text: string, min: number, max: number, optional: boolean = false): number | undefined {
  const problem = numberWithin({ min, max }, "", optional)(text);
  if (problem) throw new Error(`${label}: ${problem}.`);
  return parseDecimal(text) ?? undefined;
}

function shipOptions([length, breadth, name, imo, callSign]: string[]): DraftOptions {
  return {
    lengthM: figure("Length", length, 66, 500) ?? 0,
    breadthM: figure("Breadth", breadth, 8, 80) ?? 0,
    name: name.trim(),
    imo: imo.replace(/\D/g, ""),
    callSign: callSign.trim(),
    date: today(),
  };
}

async function begin(file: PackFile | undefined): Promise<void> {
  if (!file) return;
  await resumeDraft().catch(() => {});
  if (
    draft.value &&
    !(await ask(
      "Replace the ship in the editor",
      `The editor holds ${draft.value.ship.name}. Changes to it that were neither used nor saved to a file are lost.`,
      "Replace",
    ))
  )
    return;
  earlier.value = [];
  setDraft(file);
  screen.value = "editor";
}

export async function draftFromProfile(bytes: Uint8Array): Promise<void> {
  const intro =
    "A profile has the slots but not the main dimensions. The length between perpendiculars will do to start with. Choose NR625 or KR in the editor afterwards.";
  await begin(
    await askFor("A ship from its profile", intro, SHIP_QUESTIONS, "Make a draft", (answers) => {
      const options = shipOptions(answers);
      return draftPack(readProfile(bytes, options.lengthM), options);
    }),
  );
}

export async function draftFromDimensions(): Promise<void> {
  await begin(
    await askFor(
      "A ship from its dimensions",
      undefined,
      [...SHIP_QUESTIONS, ...COUNT_QUESTIONS],
      "Make a draft",
      (answers) => {
        const [bays, deckRows, deckTiers, holdTiers] = [40, 30, 16, 16].map((most, index) => {
          const count = figure(COUNT_QUESTIONS[index].label, answers[SHIP_QUESTIONS.length + index], 1, most, true);
          return count && Math.round(count);
        });
        return estimatedPack(shipOptions(answers), { bays, deckRows, deckTiers, holdTiers });
      },
    ),
  );
}

export function draftFromPack(file: PackFile): Promise<void> {
  return begin(nextRevision(file, today()));
}

export function draftFromFile(bytes: Uint8Array): Promise<void> {
  const value = parseJson(decodeText(bytes));
  validate("ship data file", packSchema, value);
  return draftFromPack(value as PackFile);
}
