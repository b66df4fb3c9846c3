import { z } from "zod";
import { digestOf } from "../../../ship-data/files/digest.ts";
import { FIELDS, type Mapping } from "../../../ship-data/tables/columns.ts";
import type { Layout } from "../../../ship-data/tables/layout.ts";
import { MASS_UNITS } from "../../../ship-data/tables/values.ts";
import { keepSetting, readSetting } from "./settings.ts";

export const mappingSchema = z.object({
  columns: z.partialRecord(z.enum(FIELDS), z.number().nullable()).optional(),
  massUnit: z.enum(MASS_UNITS).optional(),
});

/** Lists with the same headings share a mapping. Without headings nothing tells two lists apart, so none is kept. */
function keyOf({ headings }: Layout): string | undefined {
  return headings.some(Boolean) ? `columns-${digestOf(headings)}` : undefined;
}

export async function rememberedMapping(layout: Layout): Promise<Mapping | undefined> {
  const key = keyOf(layout);
  return key ? readSetting(key, mappingSchema) : undefined;
}

export async function rememberMapping(layout: Layout, mapping: Mapping): Promise<void> {
  const key = keyOf(layout);
  if (key) await keepSetting("the columns of a list", key, mapping);
}
