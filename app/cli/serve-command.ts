import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { wholeNumber } from "./options.ts";
import type { Terminal } from "./terminal.ts";

/** Fixed, because the browser keeps the app's data by address. */
const DEFAULT_PORT = 4625;

export function addServeCommand(program: Command, terminal: Terminal): void {
  program
    .command("serve")
    .description("serve the app to this computer only")
    .option("--port <N>", "0 takes any free port", wholeNumber(0, 65_535), DEFAULT_PORT)
    .option("--open", "open it in the browser")
    .action(async ({ port, open }: { port: number; open?: boolean }) => {
      // Only now, so that no other command loads the web server.
      const { LOOPBACK, openBrowser, serve } = await import("./local-server.ts");
      const server = await serve(join(fileURLToPath(import.meta.url), "../../app"), port);
      const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
      terminal.print(`Stackfast is at ${url} (Ctrl+C stops the server)`);
      if (open) openBrowser(url);
    });
}
