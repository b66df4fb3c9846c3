import type { SeaArea, Waves } from "../../case/sea.ts";
import { NORTH_ATLANTIC_ID } from "../../model/condition.ts";

export const NORTH_ATLANTIC: Waves = { a0: 1, a1: 1.5, e1: 2.2, a2: 0.45, e2: 1.7, lcM: 486 };

export const UNRESTRICTED: SeaArea = { id: NORTH_ATLANTIC_ID, name: "North Atlantic", waves: NORTH_ATLANTIC };
