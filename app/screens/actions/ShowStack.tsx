import type { JSX } from "preact";
import type { StackPlace } from "../../../lashing-core/case/position.ts";
import { goTo, screen } from "../../platform/state/view.ts";
import { Button, into } from "../ui/controls.tsx";

export function ShowStack({ place: { bay, row, level } }: { place: StackPlace }): JSX.Element {
  return <Button onClick={() => goTo({ bay, row, level }) && into(screen)("stow")}>Show</Button>;
}
