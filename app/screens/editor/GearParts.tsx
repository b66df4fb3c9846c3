import type { JSX } from "preact";
import { currentDraft } from "../../platform/state/draft.ts";
import { misfitNote } from "./drawn-lashing.ts";
import { LINKS } from "./references.ts";
import { RuleNote } from "./StowageParts.tsx";
import { SheetTable } from "./sheets/SheetTable.tsx";
import { BRIDGE_SHEET, EYE_SHEET, GEAR_SHEETS, PATTERN_LINK_SHEET, PATTERN_SHEET } from "./sheets/ship-sheets.ts";

function hasLinks(): boolean {
  const file = currentDraft();
  return LINKS.choices(file).length > 0 || Object.values(file.patterns ?? {}).some(({ links }) => links?.length);
}

export function GearPart(): JSX.Element {
  return (
    <>
      {GEAR_SHEETS.map((sheet) => (
        <SheetTable
          key={sheet.title}
          sheet={sheet}
          hint={sheet.noun === "rod" ? "Lengths are from eye to casting, with the turnbuckle." : undefined}
        />
      ))}
      {hasLinks() && (
        <>
          <p class="hint">To use a link, name it under Bays, Values, Other ways to stow. Then add it to a pattern.</p>
          <RuleNote />
        </>
      )}
    </>
  );
}

export function EyesPart(): JSX.Element {
  return (
    <>
      <SheetTable
        sheet={BRIDGE_SHEET}
        hint={`One row for each kind of stack end. Leave the platforms empty where all eyes are on the hatch or deck. An αref of "rule" says that the bridge meets NR625 Ch 11 Sec 4, 8.3.2.`}
      />
      <SheetTable
        sheet={EYE_SHEET}
        hint="Give each eye for the rod to the port casting, with port positive. Its mirror image serves the other side. The lowest platform is 1. A pattern serves every bridge that has eyes of its names."
      />
    </>
  );
}

export function PatternsPart(): JSX.Element {
  return (
    <>
      <SheetTable
        sheet={PATTERN_SHEET}
        hint="One row for each pair of rods. Tier 1 is the lowest. A rod that does not fit a stack is left off there."
        noteOn={misfitNote}
      />
      {hasLinks() && <SheetTable sheet={PATTERN_LINK_SHEET} hint={`A link's tier is a number from 1, or "top".`} />}
    </>
  );
}
