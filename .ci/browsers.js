// Finds installed browsers. CHROMIUM, FIREFOX and WEBKIT name one that lies elsewhere.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, relative } from "node:path";
import { root, which } from "./shell.js";

export const findChromium = () =>
  process.env.CHROMIUM ??
  which("chromium", "google-chrome", "chromium-browser") ??
  [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
  ].find(existsSync);

/** Headless Chromium would else emulate a graphics card, and draw an address bar for each window. */
export const chromiumFlags = [
  "--disable-gpu",
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup",
];

export const findFirefox = () =>
  process.env.FIREFOX ??
  which("firefox-esr", "firefox") ??
  [
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    "C:/Program Files/Mozilla Firefox/firefox.exe",
  ].find(existsSync);

/** WebKitGTK's driver, which only Linux has. Without it, the tests in WebKit skip. */
export const findWebKit = () => process.env.WEBKIT ?? which("WebKitWebDriver");

/**
 * Ubuntu's browsers are snaps, which see only the plain folders of the user's home. So profiles,
 * downloads and the tests' own files go there, and are removed when this process ends.
 */
export function temporaryFolderForBrowsers() {
  if (!["chromium", "firefox"].some((name) => existsSync(`/snap/bin/${name}`))) return tmpdir();
  if (relative(homedir(), root).startsWith(".")) {
    console.error(`A browser that is a snap cannot open the page in ${root}; move it under ~.`);
  }
  const folder = mkdtempSync(join(homedir(), "classmatch-tests-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
