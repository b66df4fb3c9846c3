import { readdir, unlink } from "node:fs/promises";
import { join } from "node:path";
import { memberOf, parseJson } from "../../ship-data/files/json.ts";
import { decodeText } from "../../ship-data/files/text.ts";
import { isResultsCsv } from "../documents/results-csv.ts";
import { readWith, withFile } from "./files.ts";
import { isFleetCsv } from "./fleet-csv.ts";
import { listedBy, type NamedFiles } from "./named-files.ts";
import { savedBy } from "./outputs.ts";
import { peek, type Target, targetOf } from "./targets.ts";

// An earlier run's result must not pass for this one's. Only what is Stackfast's own by its content is ever removed.

const CASE_NAME = /^\d{5}-(deck|hold)\.case\.json$/;

interface Candidate {
  flag: string;
  path: string;
  isOwn: (target: Target) => Promise<boolean>;
}

const isCsv = async (target: Target): Promise<boolean> => {
  const start = await peek(target, "start");
  return isResultsCsv(start) || isFleetCsv(start);
};
const isReport = async (target: Target): Promise<boolean> =>
  (await peek(target, "start")).startsWith("%PDF") && (await peek(target, "end")).includes("/Creator (Stackfast ");
const isCase = ({ path }: Target): Promise<boolean> =>
  readWith(path, (bytes) => /^(stack|block)-case\/\d+$/.test(String(memberOf(parseJson(decodeText(bytes)), "format"))));

async function candidates({ command, outputs: { csv, pdf, cases } }: NamedFiles): Promise<Candidate[]> {
  const names = cases ? await readdir(cases).catch(() => []) : [];
  const folder = cases && names.length > 0 ? (await targetOf(cases)).path : "";
  return [
    ...(csv ? [{ flag: "--csv", path: csv, isOwn: isCsv }] : []),
    ...(pdf ? [{ flag: "--pdf", path: pdf, isOwn: isReport }] : []),
    ...listedBy(command).reports.map((path) => ({ flag: "--reports", path, isOwn: isReport })),
    ...names
      .filter((name) => CASE_NAME.test(name))
      .map((name) => ({ flag: "--cases", path: join(folder, name), isOwn: isCase })),
  ];
}

/** Files that were there before this run, and that it has neither written nor been given to read. */
async function earlierFiles({ command, others }: NamedFiles): Promise<(path: string) => Promise<Target | undefined>> {
  const find = (path: string): Promise<Target | undefined> => targetOf(path).catch(() => undefined);
  const given = new Set([...others.filter(Boolean), ...listedBy(command).inputs]);
  const inputs = new Set((await Promise.all([...given].map(find))).map((target) => target?.identity));
  return async (path) => {
    const target = await find(path);
    if (!target?.stats?.isFile() || target.descriptor !== undefined) return undefined;
    return inputs.has(target.identity) || savedBy(command).has(target.path) ? undefined : target;
  };
}

/** Removes the results that this run was to replace and has not. Gives their flags, and why any could not be removed. */
export async function removeStaleResults(named: NamedFiles): Promise<{ flags: string[]; failures: string[] }> {
  const found = await candidates(named);
  if (found.length === 0) return { flags: [], failures: [] };
  const earlier = await earlierFiles(named);
  const flags = new Set<string>();
  const failures: string[] = [];
  for (const { flag, path, isOwn } of await found) {
    const target = await earlier(path);
    if (!target || !(await isOwn(target).catch(() => false))) continue;
    try {
      // A link among the cases or reports may lead to a file that is kept elsewhere.
      await withFile(path, () => unlink(flag === "--cases" || flag === "--reports" ? path : target.path));
      flags.add(flag);
    } catch (error) {
      failures.push(`an earlier result could not be removed. ${(error as Error).message}`);
    }
  }
  return { flags: [...flags], failures };
}

/** A condition or ship data under `--out` may be the only copy and holds no result, so it stays. */
export async function untouchedOut(named: NamedFiles): Promise<string | undefined> {
  const { out } = named.outputs;
  return out && (await (await earlierFiles(named))(out)) ? out : undefined;
}
