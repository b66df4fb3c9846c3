import type { JSX } from "preact";
import type { RuleSet } from "../../../lashing-core/rules/rule-set.ts";
import { currentDraft, setValue } from "../../platform/state/draft.ts";
import { Checkbox } from "../ui/controls.tsx";

export function Routes({ offered }: { offered: NonNullable<RuleSet["routes"]> }): JSX.Element {
  const { routes = [] } = currentDraft();
  const choose = (id: string, wanted: boolean): void => {
    const chosen = offered.map((each) => each.id).filter((each) => (each === id ? wanted : routes.includes(each)));
    setValue(["routes"], chosen.length > 0 ? chosen : undefined);
  };
  return (
    <section class="entries">
      <fieldset class="routes">
        <legend>Routes in the Cargo Securing Manual, besides the North Atlantic</legend>
        {offered.map(({ id, name }) => (
          <Checkbox key={id} checked={routes.includes(id)} onChange={(wanted) => choose(id, wanted)}>
            {name}
          </Checkbox>
        ))}
      </fieldset>
    </section>
  );
}
