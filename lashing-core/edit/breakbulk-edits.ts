import { ISO_WIDTH_M, STANDARD_HEIGHT_M } from "../base/constants.ts";
import { groupBy } from "../base/group-by.ts";
import { sumMassT, toTheGram } from "../base/sum-mass.ts";
import { type Position, positionName, sameCell } from "../case/position.ts";
import { checksInForce, flatsWithBreakbulk, securingFacts } from "../condition/breakbulk.ts";
import {
  type BlockedCell,
  type CargoSize,
  type Condition,
  type Container,
  hasPosition,
  type Overhang,
  type PositionedContainer,
} from "../model/condition.ts";
import { containerName } from "../model/container-finding.ts";
import { containerType } from "../model/container-type.ts";
import { type Ship, slotAt } from "../model/ship.ts";
import { flatFloorM } from "../stowage/place-boxes.ts";
import { containersAt } from "./cells.ts";
import { type Placement, removeContainers, replaceContainers } from "./container-edits.ts";
import { EditRefused } from "./edit-refused.ts";

// A piece of breakbulk is taken to lie in the middle of its flats, with its weight at half its height.

const SIDES = ["topM", "foreM", "aftM", "portM", "starboardM"] as const;

const toTheMillimetre = (metres: number): number => Math.round(1000 * metres) / 1000;
const lengthOf = ({ sizeType }: Container): number => containerType(sizeType)?.lengthM ?? 0;

/** A plan lists a piece once for each cell that it fills, under one number or with the same leading cell. */
function cellsOfPiece({ containers }: Condition, cargo: PositionedContainer): PositionedContainer[] {
  const lead = cargo.leadingCell ?? cargo;
  return containers.filter(hasPosition).filter((each) => {
    if (each === cargo || !each.breakbulk) return each === cargo;
    if (each.number && cargo.number) return each.number === cargo.number;
    return Boolean(each.leadingCell ?? cargo.leadingCell) && sameCell(each.leadingCell ?? each, lead);
  });
}

/** The flats in the same cell as a piece of breakbulk, or else in the cell under it. */
function flatsUnder(condition: Condition, cell: Position): PositionedContainer[] {
  const flats = containersAt(condition, [cell, { ...cell, tier: cell.tier - 2 }]).filter(
    (each) => !each.breakbulk && containerType(each.sizeType)?.kind === "flat",
  );
  const tier = Math.max(...flats.map((each) => each.tier));
  return [
    ...groupBy(
      flats.filter((each) => each.tier === tier),
      ({ bay }) => bay,
    ).values(),
  ].map(([lowest]) => lowest);
}

/** How far the piece stands out of each flat. Between two flats it stands out of neither. */
function overhangsOn(
  ship: Ship,
  flats: readonly PositionedContainer[],
  size: CargoSize | undefined,
  stated: Overhang,
): (flat: PositionedContainer) => Overhang {
  const yOf = ({ bay, row, tier }: PositionedContainer): number => slotAt(ship, bay, row, tier)?.yM ?? 0;
  const [portY, starboardY] = [Math.max(...flats.map(yOf)), Math.min(...flats.map(yOf))];
  const beyondSideM = ((size?.widthM ?? 0) - (portY - starboardY) - ISO_WIDTH_M) / 2;
  return (flat) => {
    const inLine = flats.filter(({ row }) => row === flat.row);
    const bays = inLine.map(({ bay }) => bay);
    const beyondEndM = ((size?.lengthM ?? 0) - inLine.reduce((sum, each) => sum + lengthOf(each), 0)) / 2;
    const flatHeightM = flat.heightM ?? containerType(flat.sizeType)?.heightM ?? STANDARD_HEIGHT_M;
    const worked: Record<keyof Overhang, number | false> = {
      topM: size ? flatFloorM(flat) + size.heightM - flatHeightM : 0,
      foreM: flat.bay === Math.min(...bays) && beyondEndM,
      aftM: flat.bay === Math.max(...bays) && beyondEndM,
      portM: yOf(flat) === portY && beyondSideM,
      starboardM: yOf(flat) === starboardY && beyondSideM,
    };
    return Object.fromEntries(
      SIDES.flatMap((side) => {
        const ownM = worked[side];
        const metres = Math.max(flat.overhang?.[side] ?? 0, ownM === false ? 0 : Math.max(ownM, stated[side] ?? 0));
        return metres > 0 ? [[side, toTheMillimetre(metres)]] : [];
      }),
    );
  };
}

/** Of a flat with its share of the piece. A bare flat has its weight at its floor. */
function centreOf(flat: PositionedContainer, shareT: number, aboveFloorM: number): number {
  const [ownT, floorM] = [flat.massT ?? 0, flatFloorM(flat)];
  return toTheMillimetre((ownT * (flat.cogHeightM ?? floorM) + shareT * (floorM + aboveFloorM)) / (ownT + shareT));
}

/** The flat's own come first. A plan may declare the piece's goods in each of its cells. */
function goodsOn(flat: Container, cells: readonly Container[]): NonNullable<Container["dangerousGoods"]> {
  const goods = [...(flat.dangerousGoods ?? [])];
  for (const added of cells.flatMap(({ dangerousGoods = [] }) => dangerousGoods))
    if (!goods.some(({ imdgClass, unNumber }) => imdgClass === added.imdgClass && unNumber === added.unNumber))
      goods.push(added);
  return goods;
}

/** Shares a piece's weight evenly among the flats under it, and gives them its dangerous goods, and its size as overhangs. */
export function loadOnFlat(ship: Ship, condition: Condition, cargo: PositionedContainer): Placement {
  const cells = cellsOfPiece(condition, cargo);
  const isBlockedByIt = ({ by }: BlockedCell): boolean => cells.some((cell) => by && sameCell(by, cell));
  const filled: Position[] = [...cells, ...(condition.blockedCells?.filter(isBlockedByIt) ?? [])];
  const columns = [...groupBy(filled, ({ bay, row }) => `${bay} ${row}`).values()];
  const lowest = columns.map((column) => column.reduce((low, each) => (each.tier < low.tier ? each : low)));
  const flats = [...new Set(lowest.flatMap((cell) => flatsUnder(condition, cell)))];
  if (flats.length === 0) throw new EditRefused(`no flat rack stands under ${containerName(cargo)}`);
  const weightsT = cells.flatMap(({ massT }) => (massT !== null && massT > 0 ? [massT] : []));
  if (weightsT.length === 0 || flats.some(({ massT }) => massT === null))
    throw new EditRefused("enter the weights of the cargo and of its flat racks first");

  const [pieceT, size] = [sumMassT(weightsT), cells.find(({ cargoSize }) => cargoSize)?.cargoSize];
  const shareT = toTheGram(pieceT / flats.length);
  const stated: Overhang = Object.assign({}, ...cells.map(({ overhang }) => overhang));
  const overhangOf = overhangsOn(ship, flats, size, stated);
  const centreM = cells.find(({ cogHeightM }) => cogHeightM)?.cogHeightM ?? (size && size.heightM / 2);
  const bare = lowest.find((cell) => cells.some((own) => own === cell) && flatsUnder(condition, cell).length === 0);
  const doubts = [
    ...cells.map(({ doubt }) => doubt),
    !size && `${shareT} t of breakbulk on it, whose over-height, overhangs and centre of gravity must be entered`,
    weightsT.length > 1 && `a share of ${weightsT.length} weights that the plan gives for one piece of breakbulk`,
    bare && `breakbulk on it that also fills ${positionName(bare)}, where no flat rack stands`,
  ];
  const loaded = flats.map((flat): PositionedContainer => {
    const [overhang, dangerousGoods] = [overhangOf(flat), goodsOn(flat, cells)];
    const second = flat.breakbulkT && "several pieces of breakbulk on it, whose overhangs together must be entered";
    const doubt = [flat.doubt, ...doubts, second].filter(Boolean).join(" and ");
    const { unclearWeighing: _, massVerified: __, ...rest } = flat;
    return {
      ...rest,
      massT: sumMassT([flat.massT ?? 0, shareT]),
      breakbulkT: sumMassT([flat.breakbulkT ?? 0, shareT]),
      status: "full",
      ...(Object.keys(overhang).length > 0 && { overhang }),
      ...(dangerousGoods.length > 0 && { dangerousGoods }),
      ...(centreM && { cogHeightM: centreOf(flat, shareT, centreM) }),
      ...(doubt && { doubt }),
    };
  });
  const replacements = new Map(flats.map((flat, index) => [flat, loaded[index]]));
  const placed = loaded.find(({ row }) => row === cargo.row) ?? loaded[0];
  const by = { bay: placed.bay, row: placed.row, tier: placed.tier };
  const blockedCells = condition.blockedCells?.map((cell) => (isBlockedByIt(cell) ? { ...cell, by } : cell));
  const stowed = removeContainers(replaceContainers(condition, replacements), cells);
  return { condition: { ...stowed, ...(blockedCells && { blockedCells }) }, placed };
}

/** The flats that share a piece with this one: those that adjoin it, or each other, and carry the same share. */
export function flatsOfPiece(ship: Ship, condition: Condition, flat: PositionedContainer): PositionedContainer[] {
  const alike = flatsWithBreakbulk(condition)
    .filter(hasPosition)
    .filter(({ tier, breakbulkT }) => tier === flat.tier && breakbulkT === flat.breakbulkT);
  const yOf = ({ bay, row, tier }: PositionedContainer): number => slotAt(ship, bay, row, tier)?.yM ?? Number.NaN;
  const piece = new Set([flat]);
  for (const known of piece)
    for (const other of alike)
      if (Math.abs(other.bay - known.bay) <= 2 && Math.abs(yOf(other) - yOf(known)) < 1.5 * ISO_WIDTH_M)
        piece.add(other);
  return [...piece];
}

/** Checks that have lapsed go too. */
export function withdrawSecuringCheck(condition: Condition, flats: readonly Container[]): Condition {
  const kept = checksInForce(condition).filter((each) => !each.flats.some((flat) => flats.includes(flat)));
  return { ...condition, securingChecks: kept.length > 0 ? kept.map(({ check }) => check) : undefined };
}

/** Records that an officer has checked the securing of the piece on these flats by the Cargo Securing Manual. */
export function recordSecuringCheck(
  condition: Condition,
  flats: readonly Container[],
  officer: string,
  date: string,
): Condition {
  if (officer.trim() === "") throw new EditRefused("the check needs the officer's name");
  if (flats.length === 0 || !flats.every((flat) => flat.breakbulkT && condition.containers.includes(flat)))
    throw new EditRefused("the breakbulk has changed meanwhile");
  const others = withdrawSecuringCheck(condition, flats).securingChecks ?? [];
  const check = { flats: flats.map(securingFacts), officer: officer.trim(), date };
  return { ...condition, securingChecks: [...others, check] };
}

/** Less than this above the bare flat is another tare, or dunnage. */
const LEAST_PIECE_T = 0.5;

/** The breakbulk on a flat that a later plan gives another weight. It has gone only if the flat is bare again. */
export function shareAtWeight({ massT: wasT, breakbulkT }: Container, massT: number | null): number | undefined {
  if (!breakbulkT || massT === null || wasT === null) return breakbulkT;
  const shareT = toTheGram(breakbulkT + massT - wasT);
  return shareT >= Math.min(LEAST_PIECE_T, breakbulkT / 2) ? shareT : undefined;
}
