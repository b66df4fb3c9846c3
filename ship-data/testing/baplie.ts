export function baplieOf(segments, version = "D:95B:UN:SMDG22") {
  const message = [
    `UNH+1+BAPLIE:${version}`,
    "BGM++1+9",
    "TDT+20+11E+++XX:172:20+++DEMO1:103:ZZZ:DEMO FEEDER",
    "LOC+5+NLRTM",
    ...segments,
  ];
  return `${["UNB+UNOA:2+A+B+260101:0000+1", ...message, `UNT+${message.length + 1}+1`, "UNZ+1+1"].join("'")}'`;
}

export const movinsOf = (segments) => baplieOf(segments).replace("BAPLIE", "MOVINS");

/** From "0140282 NUMBER 42G1 20000", where all but the cell may be left out, and "-" is no number. */
export function cellOf(line) {
  const [position, number = "-", code = "", kg] = line.split(" ");
  return [`LOC+147+${position}::5`, ...(kg ? [`MEA+WT++KGM:${kg}`] : []), `EQD+CN+${number.replace("-", "")}+${code}`];
}

/** Each message is its BGM function and its segments. */
export function vermasOf(messages) {
  const segments = messages.flatMap(([purpose, body], index) => [
    `UNH+${index}+VERMAS:D:16A:UN:SMDG10`,
    `BGM+749+V${index}+${purpose}`,
    ...body,
    `UNT+${body.length + 3}+${index}`,
  ]);
  return `${["UNB+UNOA:2+A+B+260101:0000+1", ...segments, `UNZ+${messages.length}+1`].join("'")}'`;
}
