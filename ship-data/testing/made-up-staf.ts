const lines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) =>
      line
        .trim()
        .split(/ *\| */)
        .join("\t"),
    );

/** One 40' bay with a step, and a 20' bay on its own. Its LCG counts aft from amidships, and its TCG to starboard. */
export const MADE_UP_STAF = lines(`
  *SHIP
  **CLASS | UNITS | LCG IN USE | LCG REF PT | LCG + DIR | VCG IN USE | TCG IN USE | TCG + DIR | POSITION FORMAT
  NORTH STAR | METRIC | Y | MS | A | STACK | Y | STBD | BAY-STACK-TIER
  *SECTION
  **STAF BAY | LEVEL | LCG 20 | LCG 40 | STACK WT 20 | STACK WT 40 | MAX HEIGHT | PAIRED BAY | DOORS | ATHWARTSHIPS
  01 | A | -33.07 | -30,00 | 60 | 90 | 12.5 | A | F | N
  03 | A | -26.93 | - | 50 | - | - | F | F | N
  01 | B | -33.07 | -30.00 | 72 | 100 | - | A | A | N
  03 | B | -26.93 | - | 96 | - | - | F | A | N
  05 | A | -18.5 | - | 60 | - | - | - | A | N
  *STACK
  **STAF BAY | LEVEL | ISO STACK | TOP TIER | BOTTOM TIER | BOTTOM VCG | TCG | ACCEPTS 20 | ACCEPTS 40 | LCG 20 | LCG 40 | STACK WT 20 | STACK WT 40 | MAX HT
  01 | A | 01 | 88 | 82 | 15.166 | 1.25 | Y | Y | % | % | % | % | %
  01 | A | 02 | 88 | 82 | 15.166 | -1,25 | Y | Y | % | % | % | 80 | %
  03 | A | 01 | 88 | 82 | 15.166 | 1.25 | Y | N | % | - | % | - | -
  03 | A | 02 | 88 | 82 | 15.166 | -1.25 | Y | N | % | - | % | - | -
  01 | B | 00 | 08 | 04 | 5.26 | 0 | Y | Y | % | % | % | % | -
  03 | B | 00 | 08 | 02 | 2.666 | 0 | Y | N | % | - | % | - | -
  05 | A | 00 | 86 | 82 | 15.166 | 0 | Y | N | % | - | % | - | -
  *SLOT
  **SLOT | ACCEPTS 20 | ACCEPTS 40
  050086 | N | N
  *LID
  **LID ID | STAF BAY | LEVEL | PORT ISO STACK | STBD ISO STACK
  L1 | 01 | A | 02 | 01
  *END`).join("\r\n");
