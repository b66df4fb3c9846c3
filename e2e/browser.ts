import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const NAMES = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

interface BrowserOptions {
  executablePath: string;
  env?: Record<string, string | undefined>;
  args: string[];
}

/** The Chromium that comes from npm, with the libraries and fonts that it needs. It unpacks without root. */
async function packagedChromium(): Promise<Omit<BrowserOptions, "args">> {
  const entry = import.meta.resolve("@sparticuz/chromium");
  const { default: chromium } = await import(entry);
  const { inflate } = await import(new URL("lambdafs.js", entry).href);
  const bin = join(dirname(fileURLToPath(entry)), "../../bin");
  // The package unpacks into the temporary folder, where another user's copy may be in the way.
  const { TMPDIR } = process.env;
  const folder = join(tmpdir(), `stackfast-chromium-${userInfo().uid}`);
  mkdirSync(folder, { recursive: true });
  process.env.TMPDIR = folder;
  const executablePath = await chromium.executablePath();
  const libraries = join(await inflate(join(bin, "al2023.tar.br")), "lib");
  if (TMPDIR) process.env.TMPDIR = TMPDIR;
  else delete process.env.TMPDIR;
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: libraries, ...fontSettings(folder) } };
}

/** On a machine without fonts no text would have a size. */
function fontSettings(folder: string): Record<string, string> {
  if (existsSync("/etc/fonts/fonts.conf")) return {};
  writeFileSync(
    join(folder, "fonts.conf"),
    `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
  return { FONTCONFIG_PATH: folder };
}

/** The browser named in STACKFAST_BROWSER, else Chrome or Chromium on this machine, else the one from npm. */
export async function browserOptions(): Promise<BrowserOptions> {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.STACKFAST_BROWSER ?? [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
  return { ...(executablePath ? { executablePath } : await packagedChromium()), args: ["--disable-gpu"] };
}
