import type { SeaArea } from "../../case/sea.ts";
import { CalculationError } from "../../messages/calculation-error.ts";
import { NORTH_ATLANTIC_ID } from "../../model/condition.ts";
import type { RuleSet } from "../rule-set.ts";
import { NORTH_ATLANTIC } from "../shared/north-atlantic.ts";

export interface Route {
  id: string;
  name: string;
  /** fr is the first, plus the second times the breadth in m. */
  roll: [number, number];
  fp: number;
  fh: number;
}

/** [8(1), Table 8] */
export const ROUTES: readonly Route[] = (
  [
    [NORTH_ATLANTIC_ID, "North Atlantic", 1, 0, 1, 1],
    ["asia-europe", "Asia–Europe", 0.8907, -0.00041, 0.866, 0.902],
    ["pacific", "Pacific", 0.9709, -0.00146, 0.862, 0.996],
    ["pacific-atlantic", "Pacific–Atlantic", 0.9641, -0.00074, 0.915, 0.981],
    ["north-sea-mediterranean", "North Sea–Mediterranean", 0.9446, -0.00025, 0.928, 0.954],
    ["asia-south-america-west", "Asia–South America west coast", 0.9452, -0.0009, 0.873, 0.97],
    ["south-america-east-africa", "South America east coast–Africa", 0.8475, 0.00094, 0.831, 0.873],
    ["africa-east-asia", "Africa–East Asia", 0.9034, 0.00087, 0.875, 0.885],
    ["europe-africa", "Europe–Africa", 0.9118, -0.00009, 0.905, 0.914],
    ["europe-brazil", "Europe–Brazil", 0.9265, -0.0002, 0.916, 0.932],
    ["new-york-brazil", "New York–Brazil", 0.8084, -0.00062, 0.76, 0.826],
    ["asia-middle-east", "Asia–Middle East", 0.8418, -0.0026, 0.628, 0.851],
    ["intra-asia", "Intra-Asia", 0.8508, -0.0024, 0.649, 0.865],
  ] as const
).map(([id, name, base, perM, fp, fh]) => ({ id, name, roll: [base, perM], fp, fh }));

/** The one notation that allows a route [1(2)(C)]. */
export const ROUTE_NOTATION: string = "LS(CL, RS)";
export const NOTATIONS: readonly string[] = ["LS(CL)", ROUTE_NOTATION, "LS"];

export function routeOf(id: string = NORTH_ATLANTIC_ID): Route {
  const route = ROUTES.find((each) => each.id === id);
  if (!route) throw new CalculationError("outside-rule", `KR has no route "${id}"`);
  return route;
}

/** fr, with its least value [8(1)]. */
export function rollFactor({ roll: [base, perM] }: Route, breadthM: number): number {
  return Math.max(base + perM * breadthM, 0.9735 - 0.0045 * breadthM);
}

/** The factors are part of the name, so that nothing can name a route without them. */
function asSeaArea(route: Route, breadthM: number): SeaArea {
  const { id, name, fp, fh } = route;
  const factors = Object.entries({ fr: rollFactor(route, breadthM), fp, fh }).map(
    ([symbol, factor]) => `${symbol} ${Number(factor.toFixed(3))}`,
  );
  return { id, name: `${name} (${factors.join(", ")})`, waves: NORTH_ATLANTIC, route: { name, factors } };
}

/** The North Atlantic, and the routes of the ship's manual where its notation allows them [1(2)(C)]. */
export const seaAreas: NonNullable<RuleSet["seaAreas"]> = ({ notation, declared, routes, hull }, complain) => {
  const others = ROUTES.slice(1);
  if (declared.length > 0) complain("seaAreas", "KR has routes, and no sea areas by their waves");
  if (notation !== ROUTE_NOTATION && routes.length > 0)
    complain("routes", `only the notation ${ROUTE_NOTATION} has routes besides the North Atlantic`);
  for (const id of routes)
    if (!ROUTES.some((route) => route.id === id))
      complain("routes", `"${id}" is not one of ${others.map((route) => route.id).join(", ")}`);
  const offered = others.filter(({ id }) => routes.includes(id));
  if (notation === ROUTE_NOTATION && offered.length === 0)
    complain("routes", `the notation ${ROUTE_NOTATION} needs the routes of the Cargo Securing Manual`);
  return [ROUTES[0], ...offered].map((route) => asSeaArea(route, hull.breadthM));
};
