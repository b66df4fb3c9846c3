import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { InputError } from "../../ship-data/files/input-error.ts";

export const LOOPBACK: string = "127.0.0.1";

export async function serve(folder: string, port: number): Promise<Server> {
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

export function openBrowser(url: string): void {
  const opener = process.platform === "win32" ? "explorer" : process.platform === "darwin" ? "open" : "xdg-open";
  // Without a desktop there is nothing to open, and the address is printed anyway.
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}
