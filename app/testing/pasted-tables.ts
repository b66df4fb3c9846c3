/** From lines with bars between the cells. */
export const cells = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim()))
    .map((line) => line.join("\t"))
    .join("\r\n");

/** A made-up ship's gear, two kinds of bridge and six patterns, by the title of the editor's table. */
export const GEAR_TABLES = {
  "Twistlocks and cones": cells(`
    Name | Type | Height m | Gap up mm | Gap sideways mm | SWL tension kN | SWL shear kN
    Semi-automatic twistlock | Semi-automatic | 0.028 | 12 | 5 | 250 | 210
    Hanging stacking cone | Cone | 0.013 | 0 | 0 | 0 | 210`),
  Turnbuckles: cells(`
    Name | SWL kN | In stock
    Turnbuckle TB-50 | 245 | 4000`),
  Rods: cells(`
    Name | Diameter mm | SWL kN | Turnbuckle | Shortest m | Longest m
    Rod 2400 | 26 | 245 | Turnbuckle TB-50 | 2.9 | 4.6
    Rod 4700 | 26 | 245 | Turnbuckle TB-50 | 5 | 7.2`),
};

export const EYE_TABLES = {
  Bridges: cells(`
    Name | Platform heights m | Off the end, from m | Off the end, to m
    One-tier bridge | 2.7 | 0.3 | 1.1
    Two-tier bridge | 2.7 5.3 | 0.3 | 1.1`),
  Eyes: cells(`
    Bridge | Eye | On platform | Off the end m | From the centre m | Above its base m | Kind
    One-tier bridge | Hatch | | 0.4 | -1.3 | 0 | Lashing plate
    | A1 | 1 | 0.4 | -1.15 | 0.1 | Lashing plate
    | A2 | 1 | 0.45 | -1.35 | 0.1 | Lashing plate
    Two-tier bridge | Hatch | | 0.4 | -1.3 | 0 | Lashing plate
    | A1 | 1 | 0.4 | -1.15 | 0.1 | Lashing plate
    | A2 | 1 | 0.45 | -1.35 | 0.1 | Lashing plate
    | B1 | 2 | 0.4 | -1.15 | 0.1 | Lashing plate
    | B2 | 2 | 0.45 | -1.35 | 0.1 | Lashing plate
    | B3 | 2 | 0.6 | -1.45 | 0.1 | Lashing plate`),
};

export const PATTERN_TABLES = {
  "Lashing patterns": cells(`
    Pattern | Eye | Tier | Casting | Rod | Sides
    Twistlocks only | | | | |
    Hatch cross | Hatch | 2 | bottom | Rod 2400 |
    Single cross | A2 | 3 | bottom | Rod 2400 |
    Paired cross | A1 | 2 | top | Rod 2400 |
    Paired cross | A2 | 3 | bottom | Rod 2400 |
    High paired cross | B1 | 3 | top | Rod 2400 |
    High paired cross | B2 | 4 | bottom | Rod 2400 |
    High cross with long rod | B1 | 3 | top | Rod 2400 |
    High cross with long rod | B2 | 4 | bottom | Rod 2400 |
    High cross with long rod | B3 | 5 | bottom | Rod 4700 | outboard`),
};
