import { INPUT_NAMES } from "../../../../lashing-core/condition/inputs.ts";
import { ARRIVAL_NAMES, resolvePassage } from "../../../../lashing-core/condition/leg.ts";
import { FIGURE_LABELS, readFigures, withFigures } from "../../../../ship-data/condition/loading-figures.ts";
import { tableOf } from "../../../documents/tables/table.ts";
import { edit } from "../../../platform/state/history.ts";
import { condition, ship } from "../../../platform/state/session.ts";
import { DataTable } from "../../ui/DataTable.tsx";
import { ask } from "../../ui/dialogs.tsx";

/** Sets a loading computer's figures in the open condition, after a preview. */
export async function takeFigures(file: string, bytes: Uint8Array): Promise<void> {
  const figures = readFigures(bytes);
  const shown = (value: number | null | undefined, name: string): string =>
    value === null || value === undefined ? "–" : `${value} ${name === "speedKn" ? "kn" : "m"}`;
  const rows = [...INPUT_NAMES, ...ARRIVAL_NAMES].flatMap((name) => {
    const [now, next] = [condition.value[name], figures[name]];
    return (now ?? next) === undefined
      ? []
      : [[FIGURE_LABELS[name], shown(now, name), next === undefined ? "stays" : shown(next, name)]];
  });
  const { errors } = resolvePassage(ship.value, withFigures(condition.value, figures, file));
  const question = (
    <>
      <p>
        From {file}
        {figures.time && `, of ${figures.time}`}, for "{condition.value.title}". GM must be the one that is corrected
        for free surfaces.
      </p>
      <DataTable table={tableOf(undefined, ["", ">Now", ">From the file"], rows)} />
      {errors.map(({ text }) => (
        <p key={text} class="callout">
          {text}
        </p>
      ))}
    </>
  );
  if (await ask("The loading computer's figures", question, "Use these figures"))
    edit("take the loading computer's figures", (before) => withFigures(before, figures, file));
}
