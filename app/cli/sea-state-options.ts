import type { Command } from "commander";
import { SEA_STATE_RANGES, type SeaState } from "../../lashing-core/advice/rolling.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { decimalWithin } from "./options.ts";

export interface SeaStateOptions {
  wavePeriod?: number;
  waveFrom?: number;
  meanPeriod?: boolean;
  course?: number;
  rollPeriod?: number;
}

export function withSeaState(command: Command): Command {
  const { wavePeriodS, waveFromDeg, timedRollPeriodS, courseDeg } = SEA_STATE_RANGES;
  return command
    .option(
      "--wave-period <S>",
      'the peak period; adds the polar chart to the reports "bridge" and "departure"',
      decimalWithin(wavePeriodS),
    )
    .option("--mean-period", "the wave period is the mean one, as forecasts often give it")
    .option(
      "--course <DEG>",
      "the ship's true course, to mark her on that chart at the condition's speed",
      decimalWithin(courseDeg),
    )
    .option("--wave-from <DEG>", "the true direction that the waves come from", decimalWithin(waveFromDeg))
    .option("--roll-period <S>", "the roll period as timed on board, for that chart", decimalWithin(timedRollPeriodS));
}

export function seaStateOf(
  { wavePeriod, waveFrom, rollPeriod, meanPeriod, course }: SeaStateOptions,
  report?: string,
): SeaState | undefined {
  if ((wavePeriod ?? waveFrom ?? rollPeriod ?? meanPeriod ?? course) === undefined) return undefined;
  if (wavePeriod === undefined || waveFrom === undefined)
    throw new InputError("the polar chart needs both --wave-period and --wave-from");
  if (report !== "bridge" && report !== "departure")
    throw new InputError("the polar chart is printed with --report bridge or --report departure");
  return {
    wavePeriodS: wavePeriod,
    waveFromDeg: waveFrom,
    timedRollPeriodS: rollPeriod,
    isMeanPeriod: meanPeriod,
    courseDeg: course,
  };
}
