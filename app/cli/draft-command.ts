import { type Command, Option } from "commander";
import { twoDigits } from "../../lashing-core/case/position.ts";
import { countOf } from "../../lashing-core/messages/wording.ts";
import { RULE_SETS } from "../../lashing-core/rules/rule-sets.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { loadPack } from "../../ship-data/pack/load-pack.ts";
import { withHoldsUnderCovers } from "../../ship-data/pack/under-covers.ts";
import { today } from "../product.ts";
import { openPack, readWith } from "./files.ts";
import { decimal } from "./options.ts";
import { saveOutputs } from "./outputs.ts";
import { packOutput } from "./pack-output.ts";
import { findingLines } from "./print-findings.ts";
import type { Terminal } from "./terminal.ts";

interface DraftFlags {
  length: number;
  breadth: number;
  out: string;
  name?: string;
  imo?: string;
  callSign?: string;
  rule?: string;
}

export function addDraft(pack: Command, terminal: Terminal): void {
  pack
    .command("draft")
    .description("turn a STAF or OpenVesselDefinition profile into a draft ship data file")
    .argument("<PROFILE>")
    .requiredOption("--length <M>", "the rule length in metres", decimal)
    .requiredOption("--breadth <M>", "the moulded breadth in metres", decimal)
    .requiredOption("--out <FILE>", "where to write the draft")
    .addOption(
      new Option("--rule <ID>", "the class society's method; NR625 unless given").choices(
        RULE_SETS.flatMap(({ id, society }) => (society ? [id] : [])),
      ),
    )
    .option("--name <TEXT>", "the ship's name")
    .option("--imo <NUMBER>", "its IMO number")
    .option("--call-sign <TEXT>", "its call sign")
    .action(async (path: string, { length, breadth, out, ...identity }: DraftFlags, command: Command) => {
      // Only now, since its typical gear brings in the demo ships.
      const { draftPack, readProfile } = await import("../../ship-data/profiles/draft-pack.ts");
      const options = { lengthM: length, breadthM: breadth, ...identity, date: today() };
      const {
        file,
        ship,
        pack: draft,
      } = await readWith(path, (bytes) => loadPack(draftPack(readProfile(bytes, length), options)));
      await saveOutputs(command, [packOutput(out, file)]);
      terminal.print(
        `Wrote a draft of ${ship.identity.name} to ${out}: ${countOf(ship.bays.length, "bay")}, ${countOf(ship.slots.length, "slot")}.`,
        'Check each assumption against the Cargo Securing Manual. Then confirm it in the ship editor, or set "confirmed": true.',
        ...draft.assumptions.map(({ text }) => `  ${text}`),
      );
    });
}

export function addRepair(pack: Command, terminal: Terminal): void {
  pack
    .command("repair")
    .description("lower a draft's hold height limits to its hatch covers, as drafts of version 0.1.0 need")
    .argument("<DRAFT>")
    .requiredOption("--out <FILE>", "where to write the repaired draft")
    .action(async (path: string, { out }: { out: string }, command: Command) => {
      const { file, pack: draft } = await openPack(path);
      if (draft.seal)
        throw new InputError(
          `${path}: signed ship data are not changed; correct them in the ship editor, and sign a new revision`,
        );
      const repaired = loadPack(withHoldsUnderCovers(file));
      const bays = repaired.file.bays.filter((bay, index) => bay !== file.bays[index]).map(({ bay }) => twoDigits(bay));
      await saveOutputs(command, [packOutput(out, repaired.file)]);
      terminal.print(
        bays.length > 0
          ? `Lowered the hold's height limit in bay ${bays.join(", ")}, and wrote ${out}.`
          : `No hold reaches through its hatch cover. Wrote ${out} unchanged.`,
        ...findingLines(repaired.ship.flaws),
      );
    });
}
