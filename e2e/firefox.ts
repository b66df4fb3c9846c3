import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { launch } from "puppeteer-core";

// Playwright drives only its own build of Firefox reliably. Puppeteer drives the installed one, over WebDriver BiDi.

const USUAL_PLACES = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];
const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["firefox-esr", "firefox"].map((name) => join(folder, name)));

/** Without Firefox, Ubuntu still has a script of that name, which only says how to install it. */
const runs = (path) => spawnSync(path, ["--version"]).status === 0;

/** The one named in STACKFAST_FIREFOX, else one on this machine. Set the variable to nothing to use none. */
export const firefoxPath = process.env.STACKFAST_FIREFOX ?? [...onPath, ...USUAL_PLACES].find(runs);

/** Puppeteer turns updates and telemetry off. Without a proxy and without names, the rest reaches nothing either. */
const NO_BACKGROUND_NETWORK = {
  "network.proxy.type": 0,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
};

export function startFirefox(profile, timeout) {
  return launch({
    browser: "firefox",
    executablePath: firefoxPath,
    userDataDir: profile,
    extraPrefsFirefox: NO_BACKGROUND_NETWORK,
    defaultViewport: { width: 1366, height: 768 },
    timeout,
  });
}
