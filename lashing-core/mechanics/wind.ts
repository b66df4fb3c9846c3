import type { Working } from "../base/working.ts";
import type { End, Side } from "../case/position.ts";
import type { Weather } from "../case/sea.ts";
import type { StackContainer } from "../case/stack-case.ts";

/** The push on each face when the wind comes from that side. */
export type Wind = Record<End | Side, number>;

export const NO_WIND: Wind = { port: 0, starboard: 0, fore: 0, aft: 0 };

/** `bottomM` is above the stack's base, and `number` names the container in the working. */
export function windOn(
  container: StackContainer,
  bottomM: number,
  weather: Weather,
  number: number,
  working?: Working,
): Wind {
  const { exposed, heightM, lengthM, widthM } = container;
  if (exposed.port + exposed.starboard + exposed.fore + exposed.aft === 0) return NO_WIND;
  const sprayedM = Math.max(0, Math.min(heightM, weather.sprayHeightM - bottomM));
  const perMetreKn = weather.windKnM2 * heightM + weather.sprayKnM2 * sprayedM;
  const wind = {
    port: perMetreKn * lengthM * exposed.port,
    starboard: perMetreKn * lengthM * exposed.starboard,
    fore: perMetreKn * widthM * exposed.fore,
    aft: perMetreKn * widthM * exposed.aft,
  };
  if (working) {
    const formula = `${sprayedM > 0 ? "(p × h + psea × hsea)" : "p × h"} × width × share`;
    for (const face of ["port", "starboard", "fore", "aft"] as const) {
      const width = face === "fore" || face === "aft" ? widthM : lengthM;
      const inputs = {
        p: weather.windKnM2,
        h: heightM,
        psea: weather.sprayKnM2,
        hsea: sprayedM,
        width,
        share: exposed[face],
      };
      if (exposed[face] > 0) working.step(`container ${number}, ${face} face`, wind[face], "kN", formula, inputs);
    }
  }
  return wind;
}

/** The part of a container's wind that is on its over-height cargo, which is in wind before the box is. */
export function windOnCargo(
  { exposed, heightM, overHeightM, lengthM, widthM }: StackContainer,
  { windKnM2 }: Weather,
): Wind {
  const on = (face: keyof Wind, breadthM: number): number =>
    windKnM2 * breadthM * Math.min(exposed[face] * heightM, overHeightM);
  return {
    port: on("port", lengthM),
    starboard: on("starboard", lengthM),
    fore: on("fore", widthM),
    aft: on("aft", widthM),
  };
}
