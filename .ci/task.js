// What the npm scripts do. It runs before anything is installed, so it uses Node alone.
import { execSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { temporaryFolderForBrowsers } from "./browsers.js";
import { checkNode, installNpmPackages, installSystemPackages } from "./install.js";
import { root, run, stop } from "./shell.js";

// Debian's Emscripten needs Debian's acorn, which a Node from elsewhere does not look for.
const NODE_PATH = [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter);

/**
 * @param {string} name of the folder under build/
 * @param {string[]} settings
 * @param {string[]} [wrapper]
 */
function configure(name, settings, wrapper = []) {
  if (existsSync(join(root, "build", name, "build.ninja"))) return;
  const [program, ...args] = [...wrapper, "cmake", "-S", ".", "-B", `build/${name}`, "-G", "Ninja"];
  const strict = `CLASSMATCH_STRICT=${process.env.CI ? "ON" : "OFF"}`;
  const all = [strict, "CMAKE_EXPORT_COMPILE_COMMANDS=ON", ...settings];
  run(program, [...args, ...all.map((setting) => `-D${setting}`)], { NODE_PATH });
}

const configureWasm = () => configure("wasm", ["CLASSMATCH_BENCH=ON"], ["emcmake"]);
const configureBench = () => configure("bench", ["CLASSMATCH_BENCH=ON"]);
const configureNative = () =>
  configure("native", ["CMAKE_BUILD_TYPE=None", "CLASSMATCH_TESTS=ON", "CLASSMATCH_SANITIZE=ON"]);

/** @param {string} name */
const compile = (name, target = "all") =>
  run("cmake", ["--build", `build/${name}`, "--target", target], { NODE_PATH });

const cppFiles = (folders = ["core", "wasm", "tests"]) =>
  folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => /\.[ch]pp$/.test(file))
      .map((file) => join(folder, file)),
  );

function build() {
  configureWasm();
  compile("wasm");
  run("vite", ["build", "--config", "wasm/vite.config.ts", "--logLevel", "warn"]);
  run("tsc", ["--project", "wasm/tsconfig.types.json"]);
  run("vite", ["build", "--config", "web/vite.config.ts", "--logLevel", "warn"]);
  chmodSync(join(root, "dist", "cli.js"), 0o755);
  console.error("Built the package in dist/, and the playground as dist/index.html");
}

/**
 * @param {"quick" | "slow"} project
 * @param {string[]} args
 */
const vitest = (project, args) =>
  run("vitest", ["run", "--config", "tests/vitest.config.js", "--project", project, ...args], {
    TMPDIR: temporaryFolderForBrowsers(),
  });

/** @typedef {Parameters<typeof installSystemPackages>[0]} Needs */
/** @type {Needs} */
const forBuild = ["cmake", "ninja", "emscripten"];
/** @type {Needs} */
const forNative = [...forBuild, "compiler", "doctest", "json"];

/** @type {Record<string, { needs: Needs, run: (args: string[]) => void }>} */
const tasks = {
  build: { needs: forBuild, run: build },
  start: {
    needs: forBuild,
    run(args) {
      build();
      run("node", ["dist/cli.js", "serve", ...args]);
    },
  },
  test: {
    needs: [...forNative, "chromium", "firefox"],
    run(args) {
      build();
      configureNative();
      compile("native");
      run("ctest", ["--test-dir", "build/native", "--verbose"]);
      vitest("quick", args);
    },
  },
  "test:slow": {
    needs: [...forBuild, "compiler", "chromium", "firefox", "webKit"],
    run(args) {
      build();
      vitest("slow", args);
    },
  },
  bench: {
    needs: [...forBuild, "compiler", "lemon", "suiteSparse", "chromium"],
    run(args) {
      build();
      compile("wasm", "bench");
      run("node", ["tests/bench/run.js", ...args], { TMPDIR: temporaryFolderForBrowsers() });
    },
  },
  map: {
    needs: forBuild,
    run() {
      build();
      run("node", ["wasm/scripts/map-worst-cases.js"]);
    },
  },
  lint: {
    needs: [...forNative, "lemon", "suiteSparse", "clangFormat", "clangTidy"],
    run() {
      run("biome", ["ci", "--error-on-warnings"]);
      run("tsc", []);
      run("clang-format", ["--dry-run", "--Werror", ...cppFiles()]);
      configureNative();
      run("run-clang-tidy", ["-quiet", "-p", "build/native"]);
      configureBench();
      compile("bench", "bench"); // Some warnings come only from the optimiser.
      run("run-clang-tidy", ["-quiet", "-p", "build/bench", "tests/bench"]);
      run("clang-tidy", [
        "--quiet",
        ...cppFiles(["tests/install/consumer"]).filter((file) => file.endsWith(".cpp")),
        "--",
        "-std=c++20",
        "-Icore/include",
      ]);
      configureWasm();
      const target = execSync("em++ --cflags", { encoding: "utf8" }).match(/--sysroot=\S+/)?.[0];
      const flags = [
        "--target=wasm32-unknown-emscripten",
        target,
        "-D__EMSCRIPTEN__",
        "-iwithsysroot/include/compat",
        "-iwithsysroot/include/c++/v1",
      ];
      run("run-clang-tidy", [
        "-quiet",
        "-p",
        "build/wasm",
        ...flags.map((flag) => `-extra-arg=${flag}`),
        "wasm/bindings",
      ]);
    },
  },
  format: {
    needs: ["clangFormat"],
    run() {
      run("clang-format", ["-i", ...cppFiles()]);
      run("biome", ["check", "--write"]);
    },
  },
};

checkNode();
const [name, ...args] = process.argv.slice(2);
const task = tasks[name] ?? stop(`Choose a task: ${Object.keys(tasks).join(", ")}`);
await installSystemPackages(task.needs);
installNpmPackages();
task.run(args);
