// The three ways in which strangers take the project in, each in an empty folder.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { expect, onTestFinished, test } from "vitest";
import { root, scratch } from "../support.js";
import { newPage } from "../web/browser.js";

// What npm tells our own scripts would misdirect the npm that runs here.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV|INIT_CWD)/.test(name)),
);
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });
const tool = (name) => join(root, "node_modules/.bin", name);
const slow = { timeout: 1_500_000 };

async function addressOf(cwd, program, ...args) {
  const server = spawn(program, args, { cwd, env: { ...env, NO_COLOR: "1" } });
  onTestFinished(() => server.kill());
  for (let text = ""; ; ) {
    text += (await once(server.stdout, "data"))[0];
    const address = /http:\/\/\S+\//.exec(text);
    if (address) return address[0];
  }
}

async function checkInstalled(spec) {
  const app = scratch();
  writeFileSync(join(app, "package.json"), '{ "type": "module" }');
  run(app, "npm", "install", "--prefer-offline", "--no-audit", spec);
  const command = join(app, "node_modules/.bin/classmatch");

  expect(
    JSON.parse(run(app, command, "run", "--family", "two-phase", "--json")).uswRatio,
  ).toBeCloseTo(0.606854, 6);
  run(app, command, "export", "site");
  const served = await (await fetch(await addressOf(app, command, "serve", "--port", "0"))).text();
  expect(served === readFileSync(join(app, "site/index.html"), "utf8") && served.length > 1e5).toBe(
    true,
  );

  writeFileSync(
    join(app, "main.ts"),
    `import { load, type Report } from "classmatch";
     const cm = await load();
     const report: Report = cm.run(cm.generate("two-phase"), { gamma: 0.5 });
     // @ts-expect-error: the types are real, and not any.
     report.nothing;
     console.log(report.uswRatio.toFixed(4));`,
  );
  run(app, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "main.ts");
  expect(run(app, process.execPath, "main.js")).toBe("0.6069\n");

  writeFileSync(
    join(app, "index.html"),
    '<link rel=icon href=data:,><script type="module" src="./main.ts"></script>',
  );
  run(app, tool("vite"), "build");
  const page = await newPage({}, { allowRequests: true });
  const logged = page.waitForEvent("console");
  await page.goto(
    await addressOf(app, tool("vite"), "preview", "--host", "127.0.0.1", "--port", "0"),
  );
  expect((await logged).text()).toBe("0.6069");
}

test("the tarball is clean, and works without a compiler", slow, async () => {
  // A copy without the scripts, so that packing does not rebuild what other tests are reading.
  const folder = scratch();
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  for (const name of ["dist", "README.md", "LICENSE"])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  const tarball = join(folder, JSON.parse(run(folder, "npm", "pack", "--json"))[0].filename);
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
  });
  expect(messages).toEqual([]);
  await checkInstalled(tarball);
});

test("an install from git builds itself", slow, async ({ skip }) => {
  if (!existsSync(join(root, ".git"))) skip("this is not a git checkout");
  await checkInstalled(`git+${pathToFileURL(root)}`);
});

test("a CMake project finds the installed core", slow, () => {
  const folder = scratch();
  const cmake = (...args) => run(folder, "cmake", ...args);
  cmake("-S", root, "-B", "core", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None");
  cmake("--build", "core");
  cmake("--install", "core", "--prefix", "prefix");
  cmake(
    "-S",
    join(root, "tests/install/consumer"),
    "-B",
    "app",
    "-G",
    "Ninja",
    `-DCMAKE_PREFIX_PATH=${join(folder, "prefix")}`,
  );
  cmake("--build", "app");
  expect(run(folder, join(folder, "app/consumer"))).toBe("0.5000 0.6069\n0 0.5\n2 0.5\n");
  expect(run(folder, join(folder, "app/rule"))).toBe("0.6069\n");
  // Three places go to two classes, and the earlier class wins the tie for the third.
  expect(run(folder, join(folder, "app/assign"))).toBe(
    "reviewer 0 gets paper 0\nreviewer 0 gets paper 1\nreviewer 2 gets paper 0\n",
  );
});
