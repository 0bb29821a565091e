// Finds installed browsers. CHROMIUM and FIREFOX name one that lies elsewhere.
import { existsSync } from "node:fs";
import { which } from "./shell.js";

export const findChromium = () =>
  process.env.CHROMIUM ??
  which("chromium", "google-chrome", "chromium-browser") ??
  [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
  ].find(existsSync);

export const findFirefox = () =>
  process.env.FIREFOX ??
  which("firefox-esr", "firefox") ??
  [
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    "C:/Program Files/Mozilla Firefox/firefox.exe",
  ].find(existsSync);
