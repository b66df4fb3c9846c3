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
