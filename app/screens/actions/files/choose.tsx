import { Cancelled } from "../../../platform/workers/worker-link.ts";
import { Button } from "../../ui/controls.tsx";
import { showDialog } from "../../ui/dialogs.tsx";

export async function choose(title: string, choices: readonly string[]): Promise<number> {
  const index = await showDialog<number>(title, (close) => (
    <div class="form">
      {choices.map((choice, at) => (
        <Button key={at} onClick={() => close(at)}>
          {choice}
        </Button>
      ))}
    </div>
  ));
  if (index === undefined) throw new Cancelled();
  return index;
}
