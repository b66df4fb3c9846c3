import type { JSX } from "preact";
import type { Path } from "../../../ship-data/files/json.ts";
import { withValue } from "../../../ship-data/files/with-value.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { changeDraft, valueAt } from "../../platform/state/draft.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { Entries, Problems } from "./fields.tsx";
import { readPastedGrid } from "./pasted-grid.ts";
import { learnLabels } from "./problem-words.ts";
import { askForCells } from "./sheets/clipboard.tsx";
import type { Spec } from "./values.ts";

const SHEET: Spec[] = [
  ["gmM", "For GM m"],
  ["draughtM", "For draught m"],
  ["rollDeg", "Roll °"],
  ["pitchDeg", "Pitch °"],
];
const GRIDS = [
  ["aY", "Transverse"],
  ["aX", "Longitudinal"],
  ["aZ", "Vertical"],
] as const;
learnLabels("Ship", SHEET, GRIDS, [
  ["xM", "Places, x m"],
  ["zM", "Heights, z m"],
]);

function axis(key: "xM" | "zM"): number[] {
  const values = valueAt(["rule", key]);
  return Array.isArray(values) ? values : [];
}

function take(path: Path, text: string): void {
  const { values, ...axes } = readPastedGrid(text);
  const sheets = Object.values(valueAt(["rule", "tables"]) ?? {});
  const others = sheets.flatMap((sheet, index) =>
    GRIDS.filter(([key]) => sheet[key] && `${index}${key}` !== path.slice(-2).join("")),
  );
  const { xM = axis("xM"), zM = axis("zM") } = axes;
  if (others.length > 0 && `${xM} ${zM}` !== `${axis("xM")} ${axis("zM")}`)
    throw new RangeError("Its places or heights differ from those of the other tables.");
  if (values.length !== zM.length || values[0].length !== xM.length)
    throw new RangeError(`It needs its headings, or ${zM.length} rows of ${xM.length} values.`);
  changeDraft((file) => withValue(withValue(withValue(file, ["rule", "xM"], xM), ["rule", "zM"], zM), path, values));
}

function paste(path: Path, name: string): Promise<void> {
  return askForCells({
    title: `${name} acceleration`,
    intro: (
      <p>
        Copy the table from a spreadsheet, in m/s². The top row has the places (x in m), the left column the heights (z
        in m), and the corner is empty.
      </p>
    ),
    take: (text) => take(path, text),
  });
}

function Grids({ path }: { path: Path }): JSX.Element {
  return (
    <>
      {GRIDS.map(([key, name]) => {
        const grid = valueAt([...path, key]);
        const rows = (Array.isArray(grid) ? grid : []).map((row, index) => [
          `${axis("zM")[index]}`,
          ...[row].flat().map(String),
        ]);
        return (
          <div key={key} class="sideways" data-path={[...path, key].join(".")}>
            <Button onClick={() => paste([...path, key], name)}>Paste {name.toLowerCase()}…</Button>{" "}
            <Problems path={[...path, key]} />
            {rows.length > 0 && (
              <DataTable
                table={tableOf(undefined, [">z \\ x m", ...axis("xM").map((xM) => `>${xM}`)], rows.reverse())}
              />
            )}
          </div>
        );
      })}
    </>
  );
}

export function AccelerationTables(): JSX.Element {
  return (
    <>
      <p class="hint">
        Give a set for each pair of GM and draught. Transverse and longitudinal values include gravity's share; vertical
        ones do not.
      </p>
      <Entries
        title="Accelerations of the Cargo Securing Manual"
        path={["rule", "tables"]}
        list
        noun="table"
        specs={SHEET}
        blank={{}}
        more={(path) => <Grids path={path} />}
      />
    </>
  );
}
