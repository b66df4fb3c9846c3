import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { countByPort, type PortKind, portCode, rotationOf } from "../../../lashing-core/model/ports.ts";
import { type Style, TINTS } from "./shapes.ts";

export const COLOURINGS = {
  type: "Type",
  dischargePort: "Discharge port",
  loadPort: "Load port",
  weight: "Weight",
  utilisation: "% of limit",
} as const;
export type ColouringName = keyof typeof COLOURINGS;

export interface LegendEntry {
  style: Style;
  name: string;
  port?: string;
}

/** What a colour stands for is also written on each box. */
export interface Colouring {
  legend: LegendEntry[];
  of(stack: MarkedStack, index: number): LegendEntry & { label?: string };
}

/** A box has room for a UN/LOCODE. */
const LABEL_LENGTH = 5;

function byPort(condition: Condition, kind: PortKind): Colouring {
  const ports = kind === "dischargePort" ? rotationOf(condition) : [...countByPort(condition, kind).keys()].sort();
  const entries = new Map(
    ports.map((port, index): [string, LegendEntry] => [
      port,
      { style: `box-tint-${TINTS[index % TINTS.length]}`, name: port, port },
    ]),
  );
  const none: LegendEntry = { style: "box-empty", name: "– not given" };
  return {
    legend: [...entries.values(), none],
    of: ({ boxes }, index) => {
      const entry = entries.get(portCode(boxes[index].container[kind])) ?? none;
      return { ...entry, label: entry.port?.slice(0, LABEL_LENGTH) ?? "–" };
    },
  };
}

/** From light to dark, each with the value that it starts at. */
function steps(from: readonly number[], unit: string): { legend: LegendEntry[]; at(value: number): LegendEntry } {
  const legend = from.map(
    (start, index): LegendEntry => ({
      style: `box-step-${TINTS[index]}`,
      name: index === 0 ? `under ${from[1]} ${unit}` : `from ${start}`,
    }),
  );
  return {
    legend,
    at: (value) =>
      legend[
        Math.max(
          0,
          from.findLastIndex((start) => value >= start),
        )
      ],
  };
}

const UNKNOWN: LegendEntry = { style: "box-unchecked", name: "? not known" };

function byWeight(): Colouring {
  const { legend, at } = steps([0, 8, 14, 20, 26], "t");
  return {
    legend: [...legend, UNKNOWN],
    of: ({ boxes }, index) => (boxes[index].container.massT === null ? UNKNOWN : at(boxes[index].container.massT)),
  };
}

function byUtilisation(): Colouring {
  const { legend, at } = steps([0, 30, 50, 70, 90], "%");
  const unchecked = { ...UNKNOWN, name: "? not checked" };
  return {
    legend: [...legend, unchecked],
    of: ({ verdict, utilisation, boxUtilisations }, index) =>
      verdict === "not-checked" || utilisation === null
        ? { ...unchecked, label: "?" }
        : {
            ...at(100 * boxUtilisations[index]),
            label: boxUtilisations[index] < 10 ? formatUtilisation(boxUtilisations[index]) : "!!",
          },
  };
}

/** Undefined for the plain drawing. */
export function colouringOf(name: ColouringName, condition: Condition): Colouring | undefined {
  if (name === "type") return undefined;
  return name === "weight" ? byWeight() : name === "utilisation" ? byUtilisation() : byPort(condition, name);
}
