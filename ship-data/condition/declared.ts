import type { Container } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";

// What every reader does with a container as its file declares it.

export function addDoubt(container: Container, doubt: string): void {
  if (!container.doubt) container.doubt = doubt;
  else if (container.doubt.length < 300) container.doubt += ` and ${doubt}`;
}

export function containerNumber(text: string): string {
  return text
    .toUpperCase()
    .replace(/\s+/g, "")
    .replace(/^([A-Z]{4})-?(\d{6})[-/]?(\d)$/, "$1$2$3");
}

/** More than the step from 8'6" to 8'. */
const HEIGHT_DOUBT_M = 0.2;

/** Only a flat can be much lower than its code says. Any other has had some other figure taken for its height. */
export function doubtLowHeight(container: Container): void {
  const type = containerType(container.sizeType);
  const { heightM, bundled, sizeType } = container;
  if (heightM && type?.heightM && type.kind !== "flat" && !bundled && heightM < type.heightM - HEIGHT_DOUBT_M)
    addDoubt(container, `the height ${heightM} m against the code ${sizeType}`);
}
