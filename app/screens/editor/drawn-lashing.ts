import { computed } from "@preact/signals";
import { CORNER_SPACING_M } from "../../../lashing-core/base/constants.ts";
import type { Pattern } from "../../../lashing-core/model/gear.ts";
import type { Path } from "../../../ship-data/files/json.ts";
import { eyeSetsSchema, gearSchema, patternsSchema } from "../../../ship-data/pack/gear-schema.ts";
import { resolveDefinitions } from "../../../ship-data/pack/resolve-gear.ts";
import { BOX_HEIGHTS, layRods, type StackEnd, setsFor, stackEnd } from "../../documents/drawing/pattern-rods.ts";
import { currentDraft, inspection } from "../../platform/state/draft.ts";

/** The entries that are complete. */
function complete<Entry>(
  entries: object | undefined,
  read: (one: object) => Record<string, Entry> | undefined,
): Record<string, Entry> {
  return Object.assign({}, ...Object.entries(entries ?? {}).map(([id, entry]) => read({ [id]: entry })));
}

/** From the draft itself, so that there is a drawing while other parts are still wrong. */
export const drawnLashing = computed((): { ends: StackEnd[]; patterns: Pattern[] } => {
  const file = currentDraft();
  const { gear, eyeSets, patterns } = resolveDefinitions(
    {
      gear: gearSchema.safeParse(file.gear).data ?? gearSchema.parse({}),
      eyeSets: complete(file.eyeSets, (one) => eyeSetsSchema.safeParse(one).data),
      patterns: complete(file.patterns, (one) => patternsSchema.safeParse(one).data),
    },
    [],
  );
  const slots = inspection.value.loaded?.ship.slots ?? [];
  const cornerSpacingM = file.method?.cornerSpacingM ?? CORNER_SPACING_M;
  return { ends: eyeSets.map((set) => stackEnd({ gear, slots, cornerSpacingM }, set)), patterns };
});

export function endsFor(pattern: Pattern): StackEnd[] {
  const { ends } = drawnLashing.value;
  const sets = setsFor(
    ends.map(({ set }) => set),
    pattern,
  );
  return ends.filter(({ set }) => sets.includes(set));
}

/** Where the rod in a row of the patterns would not fit. */
export function misfitNote([, id, , index]: Path): string | undefined {
  const pattern = drawnLashing.value.patterns.find((each) => each.id === id);
  if (!pattern) return undefined;
  const places = endsFor(pattern).flatMap((end) =>
    BOX_HEIGHTS.flatMap(({ name, heightM }) =>
      layRods(end, pattern, heightM)
        .filter((rod) => rod.index === index && rod.misfit)
        .map(
          ({ misfit, lengthM }) => `${misfit} for ${lengthM.toFixed(2)} m on ${name} (${end.set.name ?? end.set.id})`,
        ),
    ),
  );
  return places.length > 0 ? `The rod is ${places.join(", ")}` : undefined;
}
