import type { Condition, Container } from "../../../lashing-core/model/condition.ts";
import { refuseOversize } from "../../../ship-data/condition/oversize.ts";

/** Containers are never changed in place, so a save after an edit need only write and check those that are new. */
const texts = new WeakMap<Container, string>();

function textOf(container: Container): string {
  let text = texts.get(container);
  if (text === undefined) {
    text = JSON.stringify(container);
    texts.set(container, text);
  }
  return text;
}

/** A condition as it is stored. Refuses one that would not open again. */
export function bodyText(condition: Condition): string {
  refuseOversize(condition, (container) => texts.has(container));
  const { containers, ...rest } = condition;
  return `${JSON.stringify(rest).slice(0, -1)},"containers":[${containers.map(textOf).join()}]}`;
}
