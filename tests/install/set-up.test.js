// What the npm scripts say on a machine that is not ready for them.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../support.js";

/** Runs a task with no programs to be found, in a Node that claims to be another. */
function attempt(task, node, platform = "darwin") {
  const pretend = `Object.defineProperty(process.versions, "node", { value: "${node}" });
    Object.defineProperty(process, "platform", { value: "${platform}" });
    const fs = process.getBuiltinModule("fs");
    fs.existsSync = () => false;
    process.getBuiltinModule("module").syncBuiltinESMExports();`;
  const args = ["--import", `data:text/javascript,${pretend}`, ".ci/task.js", task];
  return spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" }).stderr;
}

test("a Node that Vite does not support is named before anything else", () => {
  for (const node of ["18.20.4", "20.18.3", "21.7.0", "22.11.0"]) {
    expect(attempt("build", node)).toContain(`22.12 and later, but this is Node ${node}`);
  }
  for (const node of ["20.19.0", "22.12.0", "24.0.0"]) {
    expect(attempt("build", node)).toContain("brew install cmake ninja emscripten");
  }
});

test("only Windows is sent to WSL", () => {
  expect(attempt("bench", "24.0.0")).toMatch(/brew install .*suite-sparse.*CMAKE_PREFIX_PATH/s);
  expect(attempt("bench", "24.0.0")).not.toContain("wsl");
  expect(attempt("bench", "24.0.0", "win32")).toContain("wsl --install");
});
