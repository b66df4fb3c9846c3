import { digestOf, fingerprintOf } from "../files/digest.ts";
import type { PackFile } from "./pack-schema.ts";

/** What a later revision keeps of a signed one. It leaves out that one's own predecessor, so files do not grow. */
export function asPrevious(signed: PackFile): PackFile["revision"]["previous"] {
  const { seal: _, testConditions: __, ...data } = signed;
  const { previous: ___, ...revision } = signed.revision;
  return {
    number: revision.number,
    checksum: fingerprintOf(digestOf(signed), 16),
    data: JSON.stringify({ ...data, revision }),
  };
}

/** Any change would break the seal and outdate the approved results, so signed ship data start their next revision. */
export function nextRevision(file: PackFile, date: string): PackFile {
  const { seal, ...unsigned } = file;
  const testConditions = file.testConditions?.map(({ approved: _, ...entry }) => entry);
  return {
    ...unsigned,
    ...(testConditions && { testConditions }),
    revision: seal ? { number: file.revision.number + 1, date, previous: asPrevious(file) } : file.revision,
  };
}
