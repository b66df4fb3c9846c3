import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

export const PASSPHRASE = "bow thruster";

function stackfast(...args) {
  return execFileSync(process.execPath, ["dist/node/stackfast.js", ...args], { encoding: "utf8" });
}

/** Makes a key, and gives a function that seals revisions of a made-up ship with it. */
export function approver(folder) {
  const fingerprint = /Checksum: (\S+)/.exec(stackfast("pack", "keygen", "--out", `${folder}/key`))[1];
  const seal = (revision) => {
    const { seal: _, ...pack } = JSON.parse(stackfast("pack", "show", "demo-feeder"));
    writeFileSync(
      `${folder}/draft.json`,
      JSON.stringify({ ...pack, ship: { name: "North Star", imo: "9000003", callSign: "DEMO1" } }),
    );
    stackfast(
      "pack",
      "seal",
      `${folder}/draft.json`,
      "--key",
      `${folder}/key`,
      "--approver",
      "Test Society",
      "--revision",
      `${revision}`,
      "--out",
      `${folder}/sealed.json`,
    );
    return JSON.parse(readFileSync(`${folder}/sealed.json`));
  };
  return { fingerprint, seal };
}

/** Answers the first request for the administrator, and gives the recovery code. */
export async function setPassphrase(officer, passphrase = PASSPHRASE) {
  await officer.enter({ "New passphrase": passphrase, "The same again": passphrase });
  await officer.click("Set passphrase");
  const code = await officer.page.getByRole("dialog", { name: "Recovery code" }).locator(".code").textContent();
  await officer.click("I have written it down");
  return code;
}

export async function givePassphrase(officer, passphrase = PASSPHRASE) {
  await officer.enter({ Passphrase: passphrase });
  await officer.click("Go on");
}

export async function commission(officer, pack) {
  await officer.open("pack.json", pack);
  await officer.click("Install");
  await setPassphrase(officer);
}

/** In the editor's Sign part. Gives the signed file and its name. */
export async function signInEditor(officer, keyFile) {
  await officer.enter({ "Signed by": "Test Society" });
  officer.page.once("filechooser", (chooser) =>
    chooser.setFiles({ name: "key.json", mimeType: "application/json", buffer: keyFile }),
  );
  const saving = officer.page.waitForEvent("download");
  await officer.click("Sign with a key file…");
  const saved = await saving;
  return { name: saved.suggestedFilename(), file: JSON.parse(readFileSync(await saved.path())) };
}
