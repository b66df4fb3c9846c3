import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import sirv from "sirv";
import { InputError } from "../../ship-data/files/input-error.ts";
import { wholeNumber } from "./options.ts";
import type { Terminal } from "./terminal.ts";

/** Fixed, because the browser keeps the app's data by address. */
const DEFAULT_PORT = 4625;
const LOOPBACK = "127.0.0.1";

async function serve(folder: string, port: number): Promise<Server> {
  if (!existsSync(join(folder, "index.html"))) throw new InputError("the app is not built; run npm run build");
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response) => {
      response.setHeader("Cache-Control", "no-cache");
      response.setHeader("X-Content-Type-Options", "nosniff");
      response.setHeader("Content-Security-Policy", "frame-ancestors 'self'");
    },
  });
  const server = createServer(files).listen(port, LOOPBACK);
  try {
    await once(server, "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      code === "EADDRINUSE"
        ? `port ${port} is in use; Stackfast may be running already, or choose another with --port`
        : message,
    );
  }
  return server;
}

function openBrowser(url: string): void {
  const opener = process.platform === "win32" ? "explorer" : process.platform === "darwin" ? "open" : "xdg-open";
  // Without a desktop there is nothing to open, and the address is printed anyway.
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

export function addServeCommand(program: Command, terminal: Terminal): void {
  program
    .command("serve")
    .description("serve the app to this computer only")
    .option("--port <N>", "0 takes any free port", wholeNumber(0, 65_535), DEFAULT_PORT)
    .option("--open", "open it in the browser")
    .action(async ({ port, open }: { port: number; open?: boolean }) => {
      const server = await serve(join(fileURLToPath(import.meta.url), "../../app"), port);
      const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
      terminal.print(`Stackfast is at ${url} (Ctrl+C stops the server)`);
      if (open) openBrowser(url);
    });
}
