import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { nameOf } from "../../../lashing-core/model/gear.ts";
import { eyeSetScene, halfWidthM, patternScene } from "../../documents/drawing/stack-end-scenes.ts";
import { rodLengthsTable } from "../../documents/tables/lashing-tables.ts";
import { setValue, valueAt } from "../../platform/state/draft.ts";
import { into, Select } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { SvgScene } from "../ui/SvgScene.tsx";
import { drawnLashing, endsFor } from "./drawn-lashing.ts";
import { eyeAtPoint } from "./eye-sketch.ts";
import { focusedPath } from "./places.ts";

// Each follows the row that has the cursor. Ids may have dots, so a row is found by the start of its path.

function isFocused(...path: (string | number)[]): boolean {
  return `${focusedPath.value}.`.startsWith(`${path.join(".")}.`);
}

export function EyeSketch(): JSX.Element {
  const { ends } = drawnLashing.value;
  const focused = ends.find(({ set }) => isFocused("eyeSets", set.id));
  const end =
    focused ??
    (isFocused("eyeSets") && ends.length < Object.keys(valueAt(["eyeSets"]) ?? {}).length ? undefined : ends.at(0));
  if (!end) return <p class="hint">The drawing appears once the bridge and its eyes have their values.</p>;
  const { set } = end;
  const eye = set.eyes.find(({ id }) => isFocused("eyeSets", set.id, "eyes", id));
  const place = ({ target, clientX, clientY }: PointerEvent): void => {
    const matrix = (target as Element).closest("svg")?.getScreenCTM();
    if (!eye || !matrix) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(matrix.inverse());
    // Further out are the labels and the side view.
    if (Math.abs(x) > halfWidthM(set) + 0.5 || y > 0.3) return;
    const path = ["eyeSets", set.id, "eyes", eye.id];
    const { bridgeLevel: _, ...rest } = valueAt(path) as Record<string, unknown>;
    setValue(path, { ...rest, ...eyeAtPoint(set, [x, y]) });
  };
  return (
    <>
      <div class="actions">
        <Select
          label="Bridge drawn"
          value={set.id}
          options={ends.map((each) => [each.set.id, nameOf(each.set)])}
          onChange={(id) => into(focusedPath)(`eyeSets.${id}`)}
        />
      </div>
      <p class="hint">
        {eye
          ? `Click in the end view to move the eye "${nameOf(eye)}".`
          : "Choose an eye in the table to move it here."}
      </p>
      <div class={`editor-drawing sketch ${eye ? "placing" : ""}`} onPointerUp={place}>
        <SvgScene scene={eyeSetScene(end, eye)} label={`${nameOf(set)}, with its eyes`} />
      </div>
    </>
  );
}

export function PatternSketch(): JSX.Element {
  const [setId, chooseSet] = useState("");
  const { patterns } = drawnLashing.value;
  const edited = Object.keys(valueAt(["patterns"]) ?? {}).find((id) => isFocused("patterns", id));
  const pattern = patterns.find(({ id, rods }) => (edited ? id === edited : rods.length > 0));
  if (!pattern) return <p class="hint">The drawing appears once the pattern's rods have their values.</p>;
  const ends = endsFor(pattern);
  const end = ends.find(({ set }) => set.id === setId) ?? ends.at(0);
  const rod = [...pattern.rods.keys()].find((index) => isFocused("patterns", pattern.id, "rods", index));
  return (
    <>
      <div class="actions">
        <Select
          label="Pattern drawn"
          value={pattern.id}
          options={patterns.map(({ id, name }) => [id, name])}
          onChange={(id) => into(focusedPath)(`patterns.${id}`)}
        />
        {end && (
          <Select
            label="On the bridge"
            value={end.set.id}
            options={ends.map(({ set }) => [set.id, nameOf(set)])}
            onChange={chooseSet}
          />
        )}
      </div>
      {end ? (
        <>
          <div class="editor-drawing sketch">
            <SvgScene scene={patternScene(end, pattern, rod)} label={`${pattern.name}, at one end of a stack`} />
          </div>
          {pattern.rods.length > 0 && <DataTable table={{ ...rodLengthsTable(end, pattern), title: undefined }} />}
        </>
      ) : (
        <p class="hint">No bridge has the eyes of this pattern.</p>
      )}
    </>
  );
}
