// Installs what a task needs and the machine lacks.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findChromium, findFirefox, findWebKit } from "./browsers.js";
import { root, run, stop, which } from "./shell.js";

/** @param {string} file */
const header = (file) =>
  ["/usr", "/usr/local", "/opt/homebrew", process.env.CMAKE_PREFIX_PATH].some((prefix) =>
    existsSync(`${prefix}/include/${file}`),
  );

const ubuntu =
  existsSync("/etc/os-release") &&
  /^ID(_LIKE)?=.*ubuntu/m.test(readFileSync("/etc/os-release", "utf8"));

/**
 * How to tell that a tool is there, and its package in apt, Homebrew and Chocolatey.
 * @satisfies {Record<string, { found: () => unknown, apt: string, brew?: string, choco?: string }>}
 */
const tools = {
  cmake: { found: () => which("cmake"), apt: "cmake", brew: "cmake", choco: "cmake" },
  ninja: { found: () => which("ninja"), apt: "ninja-build", brew: "ninja", choco: "ninja" },
  emscripten: {
    found: () => which("emcmake"),
    apt: "emscripten",
    brew: "emscripten",
    choco: "emscripten",
  },
  compiler: { found: () => which("c++", "cl"), apt: "g++", brew: "gcc", choco: "mingw" },
  doctest: { found: () => header("doctest/doctest.h"), apt: "doctest-dev", brew: "doctest" },
  json: {
    found: () => header("nlohmann/json.hpp"),
    apt: "nlohmann-json3-dev",
    brew: "nlohmann-json",
  },
  chromium: {
    found: findChromium,
    apt: ubuntu ? "chromium-browser" : "chromium",
    brew: "google-chrome",
    choco: "googlechrome",
  },
  firefox: {
    found: findFirefox,
    apt: ubuntu ? "firefox" : "firefox-esr",
    brew: "firefox",
    choco: "firefox",
  },
  webKit: {
    found: () => process.platform !== "linux" || findWebKit(),
    apt: "webkit2gtk-driver xvfb xauth dbus-x11",
  },
  lemon: { found: () => header("lemon/preflow.h"), apt: "liblemon-dev" },
  suiteSparse: {
    found: () => header("suitesparse/btf.h"),
    apt: "libsuitesparse-dev",
    brew: "suite-sparse",
  },
  clangFormat: {
    found: () => which("clang-format"),
    apt: "clang-format",
    brew: "clang-format",
    choco: "llvm",
  },
  clangTidy: {
    found: () => which("run-clang-tidy"),
    apt: "clang-tidy",
    brew: "llvm",
    choco: "llvm",
  },
};

/** Vite's own requirement. Below it, the build dies with a message about something else. */
export function checkNode(version = process.versions.node) {
  const [major, minor] = version.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  stop(`Building needs Node 20.19, or 22.12 and later, but this is Node ${version}.`);
}

/** @param {string} question */
async function confirm(question) {
  if (!process.stdin.isTTY) return false;
  // Not imported above, so that a Node too old to have it still reaches checkNode.
  const { createInterface } = await import("node:readline/promises");
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `);
  terminal.close();
  return /^y/i.test(answer);
}

/** @param {(keyof typeof tools)[]} needed */
export async function installSystemPackages(needed) {
  /** @type {{ found: () => unknown, apt: string, brew?: string, choco?: string }[]} */
  const missing = needed.map((name) => tools[name]).filter((tool) => !tool.found());
  if (missing.length === 0) return;
  const packages = missing.flatMap((tool) => tool.apt.split(" "));
  const names = packages.join(" ");

  if (process.platform !== "linux") {
    const manager = process.platform === "win32" ? "choco" : "brew";
    const offered = missing.flatMap((tool) => tool[manager] ?? []);
    const others = missing.filter((tool) => !tool[manager]).map((tool) => tool.apt);
    const elsewhere =
      manager === "choco"
        ? "Work in Debian instead:\n\n  wsl --install -d Debian"
        : "Build that from its source, and set CMAKE_PREFIX_PATH to where you install it.";
    const advice = [
      offered.length > 0 && `Run this:\n\n  ${manager} install ${offered.join(" ")}\n`,
      others.length > 0 && `${manager} has nothing for ${others.join(" ")}. ${elsewhere}\n`,
    ];
    stop([`Missing: ${names}.`, ...advice.filter(Boolean)].join("\n"));
  }
  if (!which("apt-get")) stop(`Missing: ${names}. Install your system's packages for these.`);

  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !(await confirm(`Install ${names} with sudo apt-get?`))) {
    stop(`Missing: ${names}. Run this, and then try again:\n\n  sudo apt-get install ${names}\n`);
  }
  console.error(`Installing with apt-get: ${names}`);
  for (const args of [["update"], ["install", "--yes", "--no-install-recommends", ...packages]]) {
    run(isRoot ? "env" : "sudo", ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args]);
  }
}

export function installNpmPackages() {
  const stamp = join(root, "node_modules", ".installed-from");
  // npm leaves out the native packages that do not suit the Node that runs it.
  const lock = createHash("sha256")
    .update(`${process.version} ${process.platform} ${process.arch}`)
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  // During `npm install`, npm has just done this itself.
  const inInstall =
    process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules", "vite"));
  if (!inInstall) {
    console.error("Installing the npm packages in package-lock.json");
    run("npm", [
      "ci",
      "--ignore-scripts",
      "--include=dev",
      "--no-audit",
      "--no-fund",
      "--no-dry-run",
      "--no-global",
    ]);
  }
  writeFileSync(stamp, lock);
}
