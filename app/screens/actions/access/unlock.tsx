import { render } from "preact";
import { isSet, matches } from "../../../platform/storage/access.ts";
import { Button } from "../../ui/controls.tsx";
import { Dialogs, Form } from "../../ui/dialogs.tsx";
import { REFUSED, recoverPassphrase } from "./administrator.tsx";

/** Waits for the officer's PIN, if one is set. Storage that cannot be read has nothing to guard. */
export async function unlock(root: HTMLElement): Promise<void> {
  if (!(await isSet("pin").catch(() => false))) return;
  root.replaceChildren();
  await new Promise<void>((open) => {
    const submit = async (): Promise<void> => {
      const secret = root.querySelector("input")?.value ?? "";
      if (!(await matches("pin", secret)) && !(await matches("passphrase", secret))) throw new Error(REFUSED);
      open();
    };
    render(
      <main class="card locked-app">
        <h1>Stackfast</h1>
        <Form action="Open" onSubmit={submit}>
          <label class="field">
            <span>Officer's PIN or administrator's passphrase</span>
            <input type="password" autocomplete="off" />
          </label>
        </Form>
        <Button kind="link" onClick={() => recoverPassphrase().then(open)}>
          Both forgotten
        </Button>
        <Dialogs />
      </main>,
      root,
    );
    root.querySelector("input")?.focus();
  });
  render(null, root);
}
