import { MESSAGES } from "../../lashing-core/messages/catalogue.ts";
import { detailInText, type Finding, failure, findingOf } from "../../lashing-core/messages/finding.ts";
import type { Container, UnclearWeighing } from "../../lashing-core/model/condition.ts";

// Stackfast 0.1 stored findings and unclear weighings as sentences alone. Only here is their wording ever read.

const WEIGHING =
  /^(?:(.*?) and )?a (?:weighed mass|verified weight) that (is missing|is listed again|may be|may not be) [^(]*\((.*?) of the list\)(.*)$/s;
const FAULTS: Record<string, UnclearWeighing["fault"]> = {
  "is missing": "unreadable",
  "is listed again": "repeated",
  "may be": "twin",
  "may not be": "bundle",
};

export function storedContainer(container: Container): Container {
  if (!container.doubt && !container.unclearWeighing) return container;
  const { doubt, unclearWeighing, ...clear } = container;
  if (!doubt) return clear;
  const [, before, words, origin, after] = (!unclearWeighing && WEIGHING.exec(doubt)) || [];
  if (!words) return container;
  const besides = before ?? (after ? doubt : undefined);
  return { ...container, unclearWeighing: { fault: FAULTS[words], origin, ...(besides && { besides }) } };
}

/** The catalogue, not the file, decides what rules out a pass, and how it is worded. */
export function storedFinding({ code, severity: _, text, values, ...place }: Finding): Finding {
  if (values) {
    const made = findingOf(code, values, place);
    try {
      if (!/\bundefined\b/.test(made.text)) return made;
    } catch {
      // Values that do not suit the code. The stored sentence still tells what it was about.
    }
  }
  return failure(code, text === MESSAGES[code].text ? "" : detailInText(text), place);
}
