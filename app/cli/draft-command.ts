import { type Command, Option } from "commander";
import { countOf } from "../../lashing-core/messages/wording.ts";
import { RULE_SETS } from "../../lashing-core/rules/rule-sets.ts";
import { loadPack } from "../../ship-data/pack/load-pack.ts";
import { today } from "../product.ts";
import { readWith } from "./files.ts";
import { decimal } from "./options.ts";
import { saveOutputs } from "./outputs.ts";
import { packOutput } from "./pack-output.ts";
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
