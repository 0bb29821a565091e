// Runs other programs from the project's root.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Ends this process if the program fails.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(program, args, env = {}) {
  // On Windows, npm and Emscripten are batch files, which only a shell can start.
  const shell = process.platform === "win32";
  const path = [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const { status, signal } = spawnSync(program, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    // Standard output may be what `npm pack --json` is printing, so it is not ours to write to.
    stdio: process.env.npm_lifecycle_event === "prepare" ? ["inherit", 2, 2] : "inherit",
    env: { ...process.env, PATH: path, ...env },
    shell,
  });
  if (signal === "SIGINT") process.exit(130);
  if (status !== 0) stop(`Failed: ${program} ${args.slice(0, 8).join(" ")}`);
}

/**
 * The full path of the first of these programs that is installed.
 * @param {string[]} names
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const endings = process.platform === "win32" ? [".exe", ".bat", ".cmd"] : [""];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((end) => join(folder, name + end))))
    .find(existsSync);
}
