import { builtCommit, type Library, libraryIn } from "./built-commit.ts";
import { byTurns } from "./timing.ts";

// The built checkout and a commit take turns on the full stow of demo-ultra, each with its own ship data and reader.

const WARM_UP_ROUNDS = 8;
const ROUNDS = 31;

function wholeShip(library: Library): () => unknown {
  const { ship } = library.demoPack("demo-ultra");
  const condition = library.parseCondition(
    JSON.parse(library.writeCondition(library.demoCondition("demo-ultra", ship))),
  );
  return () => library.checkCondition(ship, condition);
}

export async function againstFigures(commit: string): Promise<Record<string, number | string>> {
  const [theirs, ours] = [wholeShip(await libraryIn(builtCommit(commit))), wholeShip(await libraryIn("."))];
  await byTurns(WARM_UP_ROUNDS, theirs, ours);
  const { firstMs, secondMs, ratio } = await byTurns(ROUNDS, theirs, ours);
  return { against: commit, theirWholeShipMs: firstMs, wholeShipMs: secondMs, wholeShipRatio: ratio };
}
