// What the manuals allow and the readers knowingly do not use, each group with its reason. None of it can bear on size,
// weight, position or completeness. Within a cell it is kept, and exported again.
// Single elements that are passed over: EQD's supplier and status, which are about customs and onward carriage; and the
// references and partners of UNB, UNH, UNT and UNZ, whose counts are checked instead.

interface Group {
  reason: string;
  /** With spaces between them. */
  codes: string;
}

export const PASSED_OVER = {
  /** Whole segments of a plan, whatever their qualifier. Those that hold something of use are read for that first. */
  segment: [
    { reason: "Parties and their contacts", codes: "NAD CTA COM" },
    {
      reason: "Dates, places and references, and the means of transport before or after the ship",
      codes: "DTM LOC RFF TDT TMD TSR",
    },
    { reason: "What the goods are, how they are packed, and their papers", codes: "GID GDS CNI DOC MOA PCI PIA SEL" },
    { reason: "Dangerous goods and temperatures, which the lashing rules do not use", codes: "DGS ATT TMP RNG" },
    { reason: "Free text, and wishes about where to stow or how to handle", codes: "FTX HAN" },
    { reason: "The mark between the head and the cells", codes: "UNS" },
  ],
  weighingSegment: [
    { reason: "Who weighed, by which method, and on which paper", codes: "NAD CTA COM DOC FTX" },
    { reason: "The booking, its ports and the seals", codes: "RFF LOC SEL" },
    { reason: "Totals, which repeat what is listed", codes: "CNT UNS" },
  ],
  /** MEA, by its purpose or its attribute. */
  measure: [
    { reason: "Tare and net weights, which the gross weight includes", codes: "T TAR N AAA AAC AAF AAL" },
    { reason: "Volumes", codes: "AAW ABJ VOL" },
    { reason: "Humidity and air flow", codes: "AAO AAS" },
  ],
  measureUnit: [{ reason: "Temperatures, shares, volumes and flows", codes: "CEL FAH P1 PCT MTQ FTQ LTR MQH" }],
  dimension: [{ reason: "Inside, damage and door dimensions, which lie within the container", codes: "11 12 14" }],
  /** LOC, other than the cell and the ports that are read. */
  place: [
    { reason: "Ports before loading and after discharge", codes: "7 13 65 76 80 83 152" },
    { reason: "Optional ports of discharge. The container is on board whichever is chosen", codes: "64 68 70 97" },
    { reason: "The rotation, which the cargo's own ports and the officer give", codes: "92" },
  ],
  attachedEquipment: [{ reason: "A generator set lies within the container's size and gross weight", codes: "RG" }],
  /** The agency of a cell's number. */
  cellFormat: [{ reason: "ISO, UN/ECE and SMDG all number a cell by bay, row and tier", codes: "5 6 306" }],
  /** BGM. */
  messageFunction: [
    { reason: "A replacement, duplicate, original, final version or copy is a whole message", codes: "5 7 9 22 31" },
  ],
} satisfies Record<string, Group[]>;

export function passedOver(list: keyof typeof PASSED_OVER): ReadonlySet<string> {
  return new Set(PASSED_OVER[list].flatMap(({ codes }) => codes.split(" ")));
}
