import { z } from "zod";
import { MAX_TEXT_LENGTH } from "./limits.ts";

// Zod's own lists and records report every faulty entry, and a file can have millions. These two stop early.

/** A list or record looks no further once it has this many problems. */
export const ENOUGH_PROBLEMS: number = 100;
const FEW_KEYS = 16;

type Payload = z.core.ParsePayload;

/** Takes over the problems of an entry. True when that is enough; no later check then sees the unfinished value. */
function hasEnough({ issues }: Payload, found: z.core.$ZodRawIssue[]): boolean {
  issues.push(...found);
  if (issues.length < ENOUGH_PROBLEMS) return false;
  issues[0] = { ...issues[0], continue: false };
  return true;
}

const List = z.core.$constructor<z.ZodArray, z.ZodArray["def"] & { most: number }>("List", (schema, def) => {
  z.ZodArray.init(schema, def);
  const { parse } = schema._zod;
  schema._zod.parse = (payload, context) => {
    const items: unknown = payload.value;
    // Zod refuses these without a look at the items.
    if (!Array.isArray(items) || items.length > def.most) return parse(payload, context);
    const parsed: unknown[] = [];
    payload.value = parsed;
    for (let index = 0; index < items.length; index++) {
      const { value, issues } = def.element._zod.run({ value: items[index], issues: [] }, context) as Payload;
      parsed.push(value);
      if (issues.length > 0 && hasEnough(payload, z.core.util.prefixIssues(index, issues))) break;
    }
    return payload;
  };
});

const Keyed = z.core.$constructor<z.ZodRecord, z.ZodRecord["def"] & { most: number }>("Keyed", (schema, def) => {
  z.ZodRecord.init(schema, def);
  const { parse } = schema._zod;
  schema._zod.parse = (payload, context) => {
    const input: unknown = payload.value;
    if (!z.core.util.isPlainObject(input)) return parse(payload, context);
    const keys = Object.keys(input);
    if (keys.length > def.most) {
      payload.issues.push({ code: "too_big", origin: "record", maximum: def.most, input: keys });
      return payload;
    }
    // The many small records of figures are quicker in one go.
    if (keys.length <= FEW_KEYS) return parse(payload, context);
    const parsed = {};
    payload.value = parsed;
    for (const key of keys) {
      const { value, issues } = parse({ value: { [key]: input[key] }, issues: [] }, context) as Payload;
      Object.assign(parsed, value);
      if (hasEnough(payload, issues)) break;
    }
    return payload;
  };
});

/** Takes a value as it is if `isPlainlyRight`, which must accept nothing that the schema would refuse or change. */
export function withShortcut<Schema extends z.ZodType>(
  schema: Schema,
  isPlainlyRight: (value: unknown) => boolean,
): Schema {
  const { run } = schema._zod;
  schema._zod.run = (payload, context) => (isPlainlyRight(payload.value) ? payload : run(payload, context));
  return schema;
}

export function isRecordOf(value: unknown, most: number, isEntry: (entry: unknown) => boolean): boolean {
  if (!z.core.util.isPlainObject(value)) return false;
  const keys = Object.keys(value);
  return (
    keys.length <= most &&
    keys.every((key) => key.length <= MAX_TEXT_LENGTH && key !== "__proto__" && isEntry(value[key]))
  );
}

interface SparseField {
  key: string;
  type: z.core.$ZodType;
  /** The last text, number or flag that it took unchanged. Neighbours in a list mostly repeat it. */
  accepted?: unknown;
}

const Sparse = z.core.$constructor<z.ZodObject, z.ZodObject["def"]>("Sparse", (schema, def) => {
  z.ZodObject.init(schema, def);
  const { parse } = schema._zod;
  const all = Object.entries(def.shape).map(([key, type]): SparseField => ({ key, type }));
  const fieldsFor = (keys: string[]): SparseField[] =>
    all.filter(({ key, type }) => type._zod.def.type !== "optional" || keys.includes(key));
  let last = { keys: [] as string[], fields: fieldsFor([]) };
  schema._zod.parse = (payload, context) => {
    const input: unknown = payload.value;
    if (!z.core.util.isPlainObject(input)) return parse(payload, context);
    const keys = Object.keys(input);
    if (keys.length > all.length) return parse(payload, context);
    if (keys.length !== last.keys.length || keys.some((key, index) => key !== last.keys[index]))
      last = { keys, fields: fieldsFor(keys) };
    const parsed: Record<string, unknown> = {};
    let unread = keys.length;
    for (const field of last.fields) {
      const given = input[field.key];
      if (given !== undefined) unread--;
      if (given !== undefined && given === field.accepted) parsed[field.key] = given;
      else {
        const { value, issues } = field.type._zod.run({ value: given, issues: [] }, context) as Payload;
        if (issues.length > 0) return parse(payload, context);
        parsed[field.key] = value;
        if (value === given && typeof value !== "object") field.accepted = value;
      }
    }
    // Zod itself words whatever is wrong.
    if (unread > 0) return parse(payload, context);
    payload.value = parsed;
    return payload;
  };
});

/** A strict object with many optional fields. Passing over those that are absent reads a large condition twice as fast. */
export function sparseObject<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return new Sparse({ type: "object", shape, catchall: z.never() }) as unknown as z.ZodObject<Shape, z.core.$strict>;
}

export function list<Item extends z.ZodType>(item: Item, most: number): z.ZodArray<Item> {
  return new List({ type: "array", element: item, most }).max(most) as z.ZodArray<Item>;
}

export function record<Value extends z.ZodType>(
  key: z.ZodString,
  value: Value,
  most: number,
): z.ZodRecord<z.ZodString, Value> {
  const schema = new Keyed({ type: "record", keyType: key, valueType: value, most });
  return schema.meta({ maxProperties: most }) as z.ZodRecord<z.ZodString, Value>;
}

export const text: z.ZodString = z.string().max(MAX_TEXT_LENGTH);

/** For a pattern that limits the length itself. A second check would report one fault twice. */
export function patterned(pattern: RegExp, maxLength: number, message?: string): z.ZodString {
  return z.string().regex(pattern, message).meta({ maxLength });
}

export const isoDate = (message?: string): z.ZodISODate => z.iso.date(message).meta({ maxLength: 10 });
export const isoDateTime: z.ZodISODateTime = z.iso.datetime().max(40);
