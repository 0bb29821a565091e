// Drives WebKitGTK through its WebDriver, on a display of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, vi } from "vitest";
import { findWebKit } from "../../.ci/browsers.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Returns what sends a command of the WebDriver standard to one session. */
export async function startWebKit() {
  const port = await freePort();
  const driver = [findWebKit(), `--port=${port}`, "--host=127.0.0.1"];
  const group = spawn("xvfb-run", ["--auto-servernum", "dbus-run-session", ...driver], {
    detached: true,
    stdio: "ignore",
  });
  afterAll(() => process.kill(-group.pid));
  const send = async (path, body) => {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, request)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await vi.waitFor(() => send("status"), { timeout: 60_000 });
  const { sessionId } = await send("session", { capabilities: {} });
  return (command, body) => send(`session/${sessionId}/${command}`, body);
}
