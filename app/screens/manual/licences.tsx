import { LICENCES_FILE, SBOM_FILE } from "../../notice-names.ts";
import { download } from "../actions/files/browser-files.ts";
import { Button } from "../ui/controls.tsx";
import { showDialog } from "../ui/dialogs.tsx";

/** The single file has it in the page. The hosted app has it beside the page, and keeps it for use offline. */
async function readNotice(name: string): Promise<string> {
  const block = document.getElementById(name)?.textContent;
  if (block) return JSON.parse(block);
  const reply = await fetch(name);
  if (!reply.ok) throw new Error(`${name} is missing from this installation`);
  return reply.text();
}

export async function showLicences(): Promise<void> {
  const [licences, sbom] = await Promise.all([readNotice(LICENCES_FILE), readNotice(SBOM_FILE)]);
  await showDialog(
    "Licences",
    () => (
      <div class="form">
        <div class="actions">
          <Button onClick={() => download(`stackfast-${LICENCES_FILE}`, licences)}>Save the licences</Button>
          <Button onClick={() => download(`stackfast-${SBOM_FILE}`, sbom)}>Save the list of components (SBOM)</Button>
        </div>
        <pre class="licences">{licences}</pre>
      </div>
    ),
    true,
  );
}
