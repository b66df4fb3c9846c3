import { GRAVITY } from "../constants.ts";
import type { LoadCase, Weather } from "../rules/rule-set.ts";
import type { Working } from "../working.ts";
import type { End, Side, Stack, StackContainer } from "./stack-case.ts";

// Forces on one container in kN [Ch 14 Sec 1, 4.3, 4.5, 5.1]: forward, to port and upward.

/** The push on each face when the wind comes from that side. */
export type Wind = Record<End | Side, number>;

export const NO_WIND: Wind = { port: 0, starboard: 0, fore: 0, aft: 0 };

/** β */
export function bowFactor(stack: Stack): number {
  return stack.unprotectedForward ? 1.2 : 1;
}

export function lengthwiseInertiaKn(stack: Stack, container: StackContainer, loadCase: LoadCase): number {
  return -bowFactor(stack) * container.massT * loadCase.aX;
}

export function transverseInertiaKn(container: StackContainer, loadCase: LoadCase): number {
  return -container.massT * loadCase.aY;
}

export function verticalForceKn(container: StackContainer, loadCase: LoadCase): number {
  return -container.massT * (GRAVITY + loadCase.aZ);
}

/** `bottomM` is above the stack's base, and `number` names the container in the working. */
export function windOn(
  container: StackContainer,
  bottomM: number,
  weather: Weather,
  number: number,
  working?: Working,
): Wind {
  const { exposed, heightM, lengthM, widthM } = container;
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

/** Wind goes with the inertial force, and is absent without one. */
export function transverseWindKn(wind: Wind, { aY }: LoadCase): number {
  return aY < 0 ? wind.starboard : aY > 0 ? -wind.port : 0;
}

export function lengthwiseWindKn(wind: Wind, { aX }: LoadCase): number {
  return aX < 0 ? wind.aft : aX > 0 ? -wind.fore : 0;
}
