import type { JSX } from "preact";
import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { twoDigits } from "../../../lashing-core/case/position.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import { LINK_OBSTACLES } from "../../../lashing-core/messages/build-messages.ts";
import { type RiggedLink, sideOf } from "../../../lashing-core/stowage/links.ts";
import { damageState } from "../../documents/tables/register-tables.ts";
import { Checkbox } from "../ui/controls.tsx";

interface Props {
  stack: MarkedStack;
  link: RiggedLink;
  called: boolean;
  toggle: (link: RiggedLink) => void;
}

export function LinkRow({ stack, link, called, toggle }: Props): JSX.Element {
  const { gear, casting, obstacle, strength } = link;
  const [own, other] = sideOf(link, stack) === "port" ? [link.port, link.starboard] : [link.starboard, link.port];
  const to = other ? `row ${twoDigits(other.row)}` : `${link.port ? "starboard" : "port"} hull`;
  const utilisation = stack.input ? stack.linkUtilisations[stack.links.indexOf(link)] : undefined;
  const state = obstacle ? LINK_OBSTACLES[obstacle] : strength < 1 && damageState({ part: "link", strength });
  return (
    <li class={utilisation !== undefined && utilisation >= 1 ? "exceeded" : ""}>
      <Checkbox checked={called} onChange={() => toggle(link)}>
        {gear.name}, {casting} of {twoDigits(own?.tier ?? 0)} to {to} {state && <strong>{state}</strong>}
      </Checkbox>
      <span class="number result">{utilisation !== undefined && formatUtilisation(utilisation)}</span>
    </li>
  );
}
