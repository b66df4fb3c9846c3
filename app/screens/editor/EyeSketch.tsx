import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { EyeSet } from "../../../lashing-core/model/gear.ts";
import { eyeSetsSchema, patternsSchema } from "../../../ship-data/pack/gear-schema.ts";
import { currentDraft, setValue, valueAt } from "../../platform/state/draft.ts";
import { Select } from "../ui/controls.tsx";
import { SvgScene } from "../ui/SvgScene.tsx";
import { eyeAtPoint, eyeSketch } from "./eye-sketch.ts";
import { focusedPath } from "./places.ts";

/** From the draft itself, so that it still draws while an eye is in the wrong place. */
function eyeSetsOfDraft(): EyeSet[] {
  return Object.entries(eyeSetsSchema.safeParse(currentDraft().eyeSets).data ?? {}).map(([id, { bridge, eyes }]) => {
    const platformsM = bridge?.platformsM ?? [];
    const resolved = Object.entries(eyes).map(([eye, { xM, yM, zM, bridgeLevel, gear }]) => ({
      id: eye,
      xM,
      yM,
      zM: zM + (platformsM[bridgeLevel ?? -1] ?? 0),
      bridgeLevel,
      gear: { id: gear, name: gear, swlKn: 0 },
    }));
    return { id, platformsM, eyes: resolved };
  });
}

export function EyeSketch(): JSX.Element {
  const [patternId, choosePattern] = useState("");
  const sets = eyeSetsOfDraft();
  const [, setId, , eyeId] = focusedPath.value.split(".");
  const set = sets.find(({ id }) => id === setId) ?? sets.at(0);
  if (!set) return <p class="hint">The sketch appears once every eye has its values.</p>;
  const eye = set.eyes.find(({ id }) => id === eyeId) ?? set.eyes.at(0);
  const patterns = Object.entries(patternsSchema.safeParse(currentDraft().patterns).data ?? {})
    .map(([id, { name, rods }]) => ({ id, name, rods }))
    .filter(({ rods }) => rods.some((rod) => rod.eye === eye?.id));
  const pattern = patterns.find(({ id }) => id === patternId) ?? patterns.at(0);
  const place = ({ target, clientX, clientY }: PointerEvent): void => {
    const matrix = (target as Element).closest("svg")?.getScreenCTM();
    if (!eye || !matrix) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(matrix.inverse());
    const path = ["eyeSets", set.id, "eyes", eye.id];
    const { bridgeLevel: _, ...rest } = valueAt(path) as Record<string, unknown>;
    setValue(path, { ...rest, ...eyeAtPoint(set, [x, y]) });
  };
  return (
    <>
      <div class="actions">
        <Select
          label="Eye drawn"
          value={`${set.id}.eyes.${eye?.id}`}
          options={sets.flatMap((each) =>
            each.eyes.map(({ id }): [string, string] => [`${each.id}.eyes.${id}`, `${each.id}: ${id}`]),
          )}
          onChange={(path) => {
            focusedPath.value = `eyeSets.${path}`;
          }}
        />
        {pattern && (
          <Select
            label="Pattern drawn"
            value={pattern.id}
            options={patterns.map(({ id, name }) => [id, name])}
            onChange={choosePattern}
          />
        )}
      </div>
      <p class="hint">
        Click where the eye is, or type its values. It stands {eye?.xM} m off the end. The containers are 8'6" high.
      </p>
      <div class="editor-drawing sketch" onPointerUp={place}>
        <SvgScene scene={eyeSketch(set, eye, pattern)} label="One end of a stack, with its eyes and rods" />
      </div>
    </>
  );
}
