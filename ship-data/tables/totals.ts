import { containerType } from "../../lashing-core/model/container-type.ts";
import { isPossible } from "../condition/positions.ts";
import { type Cell, cellsOf, positionIn } from "./cells.ts";
import { hasContainerNumber, saysTotal } from "./columns.ts";
import type { Layout } from "./layout.ts";
import { massTonnes, parseAmount, sizeCode } from "./values.ts";

const POSITION_FIELDS = ["bay", "row", "tier", "position"] as const;

interface Sums {
  rows: number;
  massT: number;
  /** Of the position columns, which a spreadsheet's total row sums like any other. */
  figures: number[];
}

const noSums = (): Sums => ({ rows: 0, massT: 0, figures: POSITION_FIELDS.map(() => 0) });
const figuresOf = (cell: Cell): number[] => POSITION_FIELDS.map((field) => parseAmount(cell(field), true) ?? 0);

/** The sums of a list's containers so far, in all and since its last total. */
export class Totals {
  private readonly layout: Layout;
  private readonly all: Sums = noSums();
  private sinceTotal: Sums = noSums();

  constructor(layout: Layout) {
    this.layout = layout;
  }

  get massT(): number {
    return this.all.massT;
  }

  add(row: readonly string[], massT: number | null): void {
    const figures = figuresOf(cellsOf(row, this.layout));
    for (const sums of [this.all, this.sinceTotal]) {
      sums.rows++;
      sums.massT += massT ?? 0;
      sums.figures = sums.figures.map((sum, index) => sum + figures[index]);
    }
  }

  startAgain(): void {
    this.sinceTotal = noSums();
  }

  statedT(row: readonly string[]): number | null {
    const cell = cellsOf(row, this.layout);
    const { mass, verifiedMass } = this.layout.units;
    return massTonnes(cell("mass") || cell("verifiedMass"), (cell("mass") ? mass : verifiedMass) ?? "t");
  }

  addsUp(statedT: number | null): boolean {
    return (
      statedT !== null &&
      [this.all, this.sinceTotal].some(({ massT }) => Math.abs(massT - statedT) <= 0.05 + 0.001 * massT)
    );
  }

  /** Whether a row is a total although it has figures where a position belongs. One sign alone is never enough. */
  isTotal(row: readonly string[]): boolean {
    const code = this.layout.codeColumns.map(({ column }) => row[column]).find(Boolean) ?? "";
    if ((/[a-z]/i.test(code) && !saysTotal([code])) || hasContainerNumber(row)) return false;
    const labelled = saysTotal(row);
    if (code && !labelled) return false;
    const cell = cellsOf(row, this.layout);
    const position = positionIn(cell);
    const nowhere = !position || !isPossible(position);
    const figures = figuresOf(cell);
    const summed =
      figures.some(Boolean) &&
      [this.all, this.sinceTotal].some(
        (sums) => sums.rows > 1 && figures.every((figure, index) => figure === 0 || figure === sums.figures[index]),
      );
    const addsUp = this.addsUp(this.statedT(row));
    if (!labelled) return summed && addsUp && nowhere;
    return summed || (!containerType(sizeCode(code)) && (addsUp || (position !== undefined && nowhere)));
  }
}
