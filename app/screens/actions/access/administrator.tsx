import { MESSAGES } from "../../../../lashing-core/messages/catalogue.ts";
import { log } from "../../../platform/state/logging.ts";
import { isSet, matches, newRecoveryCode, plainCode, secretSetting } from "../../../platform/storage/access.ts";
import { Cancelled } from "../../../platform/workers/worker-link.ts";
import { ask, askFor } from "../../ui/dialogs.tsx";

const LEAST_PASSPHRASE = 8;
const LEAST_PIN = 4;

export const REFUSED: string = `${MESSAGES["access-refused"].text}.`;

async function granted(answer: Promise<unknown>): Promise<void> {
  if (!(await answer)) throw new Cancelled();
}

function confirmed([secret, again]: string[], least: number): string {
  if (secret.length < least) throw new Error(`Use at least ${least} characters.`);
  if (secret !== again) throw new Error("The two entries differ.");
  return secret;
}

/** Each new passphrase comes with a new recovery code, which is shown once. */
async function choosePassphrase(intro: string): Promise<void> {
  const questions = [
    { label: "New passphrase", secret: true },
    { label: "The same again", secret: true },
  ];
  const code = newRecoveryCode();
  await granted(
    askFor("Set the administrator's passphrase", intro, questions, "Set passphrase", async (answers) => {
      const passphrase = confirmed(answers, LEAST_PASSPHRASE);
      await log("access", "Administrator's passphrase set", {
        ...(await secretSetting("recovery-code", plainCode(code))),
        ...(await secretSetting("passphrase", passphrase)),
      });
      return true;
    }),
  );
  const note = (
    <>
      <p>
        If the passphrase is forgotten, this code sets a new one. Write it down and keep it in the master's safe. It is
        not shown again.
      </p>
      <p class="code">{code}</p>
    </>
  );
  await ask("Recovery code", note, "I have written it down");
}

/** Goes on only with the administrator's passphrase. On a new device it is set now. */
export async function asAdministrator(purpose: string): Promise<void> {
  if (!(await isSet("passphrase")))
    return choosePassphrase(`It is needed to ${purpose}, and from now on guards the ship data on this device.`);
  await granted(
    askFor(
      "Administrator",
      `The passphrase is needed to ${purpose}.`,
      [{ label: "Passphrase", secret: true }],
      "Go on",
      async ([passphrase]) => {
        if (await matches("passphrase", passphrase)) return true;
        await log("access", `Wrong passphrase, to ${purpose}`);
        throw new Error(REFUSED);
      },
    ),
  );
}

export async function withPassphraseIfSet(purpose: string): Promise<void> {
  if (await isSet("passphrase")) await asAdministrator(purpose);
}

export async function changePassphrase(): Promise<void> {
  const hadOne = await isSet("passphrase");
  await asAdministrator("change who has access");
  if (hadOne) await choosePassphrase("The old recovery code stops working.");
}

export async function recoverPassphrase(): Promise<void> {
  await granted(
    askFor(
      "Forgotten passphrase",
      "Enter the recovery code that was shown when the passphrase was set.",
      [{ label: "Recovery code" }],
      "Go on",
      async ([code]) => {
        if (await matches("recovery-code", plainCode(code))) return true;
        throw new Error(REFUSED);
      },
    ),
  );
  await log("access", "Recovery code used");
  await choosePassphrase("No condition or ship data file is touched.");
}

export async function changePin(): Promise<void> {
  await asAdministrator("change the officer's PIN");
  const questions = [
    { label: "New PIN", secret: true },
    { label: "The same again", secret: true },
  ];
  await askFor(
    "Officer's PIN",
    "It is asked for whenever the app opens. Leave both empty for none.",
    questions,
    "Set PIN",
    async (answers) => {
      const pin = answers.join("") === "" ? undefined : confirmed(answers, LEAST_PIN);
      await log("access", `Officer's PIN ${pin ? "set" : "removed"}`, await secretSetting("pin", pin));
    },
  );
}
