import { baplieOf } from "./baplie.ts";

// Three calls of the demo feeder. At GM 1.5 m a TALL stack needs shelter or another pattern.

const TALL = [20, 15, 10, 8];
const SCREEN = [9, 7, 6, 5];

function stack(bay, row, massesT, from, to) {
  return massesT.flatMap((massT, index) => {
    const cell = `0${bay}0${row}${82 + 2 * index}`;
    return [
      `LOC+147+${cell}::5`,
      `MEA+WT++KGM:${1000 * massT}`,
      `LOC+9+${from}`,
      `LOC+11+${to}`,
      `EQD+CN+${from.slice(2)}U${cell}+45G1+++5`,
    ];
  });
}

const sheltered = stack(14, 0, TALL, "NLRTM", "ITGOA");
const screens = [1, 2].flatMap((row) => stack(14, row, SCREEN, "NLRTM", "GBFXT"));
const exposed = stack(18, 0, TALL, "NLRTM", "ITGOA");
const local = (massesT) => stack(22, 0, massesT, "GBFXT", "ESVLC");

const planAt = (port, next, day, cells) =>
  baplieOf([`LOC+61+${next}`, `DTM+133:${day}1200:201`, ...cells.flat()]).replace("LOC+5+NLRTM", `LOC+5+${port}`);

export const ROTTERDAM = planAt("NLRTM", "GBFXT", "260301", [sheltered, screens, exposed]);
export const FELIXSTOWE = planAt("GBFXT", "ESVLC", "260303", [sheltered, exposed, local([20])]);
export const FELIXSTOWE_REVISED = planAt("GBFXT", "ESVLC", "260303", [sheltered, exposed, local([20, 10])]);
export const VALENCIA = planAt("ESVLC", "ITGOA", "260308", [sheltered, exposed]);
