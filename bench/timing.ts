import { cpus, totalmem } from "node:os";

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export async function medianMs(runs: number, work: (run: number) => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work(run);
    times.push(performance.now() - start);
  }
  return median(times);
}

/** Two pieces of work take turns, so that a busy machine slows both alike. `ratio` is the second's time over the first's. */
export async function byTurns(
  rounds: number,
  first: () => unknown,
  second: () => unknown,
): Promise<{ firstMs: number; secondMs: number; ratio: number }> {
  const firstTimes: number[] = [];
  const secondTimes: number[] = [];
  for (let round = 0; round < rounds; round++) {
    firstTimes.push(await medianMs(1, first));
    secondTimes.push(await medianMs(1, second));
  }
  return {
    firstMs: median(firstTimes),
    secondMs: median(secondTimes),
    ratio: median(secondTimes.map((ms, round) => ms / firstTimes[round])),
  };
}

export function hardware(): string {
  return `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`;
}

/** A line for each figure, and with `--json` all of them once more as the last line. */
export function printFigures(figures: Record<string, number | string>): void {
  const rounded = Object.entries(figures).map(
    ([name, value]) => [name, typeof value === "number" ? Number(value.toPrecision(3)) : value] as const,
  );
  for (const [name, value] of rounded) console.log(`${name.padEnd(28)}${value}`);
  if (process.argv.includes("--json")) console.log(JSON.stringify(Object.fromEntries(rounded)));
}
