import type { Command } from "commander";
import { countOf } from "../../lashing-core/messages/wording.ts";
import { fingerprintOf } from "../../ship-data/files/digest.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { pathName } from "../../ship-data/files/json.ts";
import { readableJson } from "../../ship-data/files/json-text.ts";
import { coverOverlaps } from "../../ship-data/pack/cover-problems.ts";
import { diffPacks } from "../../ship-data/pack/diff-packs.ts";
import { newKeyFiles, readSecretKey } from "../../ship-data/pack/keys.ts";
import { loadPack } from "../../ship-data/pack/load-pack.ts";
import { asPrevious } from "../../ship-data/pack/next-revision.ts";
import { DEMO_SECRET_KEY, keyFingerprint } from "../../ship-data/pack/seal.ts";
import { calculationChanges } from "../../test-conditions/calculation-changes.ts";
import { sealPack } from "../../test-conditions/seal-pack.ts";
import { suggestTestConditions } from "../../test-conditions/suggest.ts";
import { changesLine, changesTables, coverageLine, packTable } from "../documents/tables/verification-tables.ts";
import { today } from "../product.ts";
import { addDraft, addRepair } from "./draft-command.ts";
import { openPack, openUnchecked, readWith, withFile } from "./files.ts";
import { wholeNumber } from "./options.ts";
import { saveOutputs } from "./outputs.ts";
import { packOutput } from "./pack-output.ts";
import { findingLines } from "./print-findings.ts";
import { EXIT, type Terminal, table, tableLines, titled } from "./terminal.ts";
import { openVerified, type TrustOptions, withTrust } from "./trust.ts";

interface SealOptions {
  key: string;
  approver: string;
  out: string;
  revision?: number;
  previous?: string;
  suggestTests?: boolean;
}

const PACK_ARGUMENT = ["<PACK_OR_DEMO>", "a ship data file or a demo ship"] as const;
const DIFFERENCES_SHOWN = 200;

function addKeygen(pack: Command, terminal: Terminal): void {
  pack
    .command("keygen")
    .description("make a key pair for signing")
    .requiredOption("--out <FILE>", "the secret key; the public key goes to FILE.pub")
    .action(async ({ out }: { out: string }, command: Command) => {
      const { secretFile, publicFile, publicKey } = newKeyFiles();
      await saveOutputs(command, [
        { flag: "--out", path: out, content: secretFile, secret: true },
        { flag: "--out", path: `${out}.pub`, content: publicFile },
      ]);
      terminal.print(
        `Secret key: ${out} (keep it to yourself)`,
        `Public key: ${out}.pub`,
        `Checksum: ${keyFingerprint(publicKey)}`,
      );
    });
}

function addValidate(pack: Command, terminal: Terminal): void {
  withTrust(
    pack
      .command("validate")
      .description("check a ship data file's form, its signature and the coverage of its test conditions"),
  )
    .argument(...PACK_ARGUMENT)
    .option("--json", "print JSON for programs")
    .action(async (name: string, options: TrustOptions & { json?: boolean }) => {
      const loaded = await openVerified(name, options);
      const { identity, revision, standing, findings, bays, slots } = loaded.ship;
      const { gaps } = loaded.verification;
      const valid = findings.every(({ severity }) => severity !== "error");
      terminal.exitCode = valid ? EXIT.pass : EXIT.fail;
      if (options.json)
        return terminal.json({ valid, ship: { ...identity, revision, standing }, findings, coverageGaps: gaps });
      terminal.print(
        tableLines(packTable(loaded, loaded.ship.standing)),
        findings.map(({ text }) => text),
        coverOverlaps(loaded).map(
          ({ path, message }) => `Correct before signing: ${pathName(loaded.file, path)} ${message}`,
        ),
        coverageLine(gaps),
        `The ship data are ${valid ? "valid" : "well formed, but no stack can pass with it"}: ${countOf(bays.length, "bay")}, ${countOf(slots.length, "slot")}.`,
      );
    });
}

function addSeal(pack: Command, terminal: Terminal): void {
  pack
    .command("seal")
    .description("record the results of a ship data file's test conditions as approved, and sign the ship data")
    .argument(...PACK_ARGUMENT)
    .requiredOption(
      "--key <FILE>",
      'the secret key; "demo" takes the public demo key, which never counts as an approval',
    )
    .requiredOption("--approver <NAME>", "who answers for the ship data")
    .requiredOption("--out <FILE>", "where to write the signed ship data file")
    .option("--revision <N>", "a new revision number, dated today", wholeNumber(0, 100_000))
    .option("--previous <FILE>", "the signed revision before this one, so that the reports print what has changed")
    .option("--suggest-tests", "add a suggested set of test conditions to a ship data file that has none")
    .action(async (name: string, options: SealOptions, command: Command) => {
      const { key, approver, out, revision, previous, suggestTests } = options;
      const { file, ship, pack: parsed } = await openPack(name);
      const { seal: _, ...draft } = file;
      const date = today();
      if (revision !== undefined) draft.revision = { ...draft.revision, number: revision, date };
      const before = previous === undefined ? file : (await openPack(previous)).file;
      if (before.seal && before.revision.number < draft.revision.number)
        draft.revision = { ...draft.revision, previous: asPrevious(before) };
      else if (previous !== undefined)
        throw new InputError(`--previous needs signed ship data with a revision below ${draft.revision.number}`);
      if (parsed.testConditions.length === 0 && suggestTests)
        draft.testConditions = suggestTestConditions(ship).map((condition) => ({ condition }));
      const secretKey = key === "demo" ? DEMO_SECRET_KEY : await readWith(key, readSecretKey);

      const { sealed, verification } = await withFile(name, async () =>
        sealPack(loadPack(draft), { approver, date, secretKey }),
      );
      await saveOutputs(command, [packOutput(out, sealed.file)]);
      terminal.print(
        `Signed revision ${sealed.ship.revision} to ${out}, with the key ${keyFingerprint(sealed.pack.seal?.publicKey ?? "")}.`,
        `Ship data checksum: ${fingerprintOf(sealed.digest, 16)}`,
        coverageLine(verification.gaps),
        ...findingLines(sealed.ship.warnings),
      );
      if (revision === undefined && parsed.testConditions.some(({ approved }) => approved))
        terminal.complain(
          `revision ${ship.revision} has been signed before. If its data have changed, sign it with a new --revision.`,
        );
    });
}

function addDiff(pack: Command, terminal: Terminal): void {
  pack
    .command("diff")
    .description("list every value in which two ship data files differ; exit 1 if there is any")
    .argument("<BEFORE>")
    .argument("<AFTER>")
    .option("--json", "print JSON for programs")
    .action(async (before: string, after: string, { json }: { json?: boolean }) => {
      // A broken seal is just what one would want to look into.
      const differences = diffPacks(await openUnchecked(before), await openUnchecked(after));
      terminal.exitCode = differences.length > 0 ? EXIT.fail : EXIT.pass;
      if (json) return terminal.json({ differences });
      const shown = (value: unknown): string => (JSON.stringify(value) ?? "none").replace(/^(.{47}).{2,}/, "$1…");
      const data = differences.filter(({ place }) => !/^testConditions\[\d+\]\.approved\./.test(place));
      const results = differences.length - data.length;
      const rows = data.slice(0, DIFFERENCES_SHOWN).map((each) => [each.place, shown(each.before), shown(each.after)]);
      terminal.print(
        ...(rows.length > 0 ? [table(["Place", "Before", "After"], rows)] : []),
        `${countOf(differences.length, "difference")}${results > 0 ? `, ${results} of them in approved results` : ""}${differences.length > rows.length ? "; --json lists all" : ""}`,
      );
    });
}

function addChanges(pack: Command, terminal: Terminal): void {
  pack
    .command("changes")
    .description(
      "show what the newest calculation changes in a ship data file's test conditions; exit 1 if anything does",
    )
    .argument(...PACK_ARGUMENT)
    .option("--json", "print JSON for programs")
    .action(async (name: string, { json }: { json?: boolean }) => {
      const changes = calculationChanges(await openPack(name));
      terminal.exitCode = changes.stacks.length + changes.obstacles.length > 0 ? EXIT.fail : EXIT.pass;
      if (json) terminal.json(changes);
      else terminal.print(changesLine(changes), ...changesTables(changes).map(titled));
    });
}

export function addPackCommands(program: Command, terminal: Terminal): void {
  const pack = program.command("pack").description("make, check, sign and compare ship data files");
  for (const add of [addDraft, addRepair, addKeygen, addValidate, addSeal, addDiff, addChanges]) add(pack, terminal);
  pack
    .command("show")
    .description("print a ship data file's JSON")
    .argument(...PACK_ARGUMENT)
    .option("--json", "changes nothing: the result is always JSON")
    .action(async (name: string) => terminal.jsonText(readableJson((await openPack(name)).file)));
}
