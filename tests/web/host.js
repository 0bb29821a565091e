// A course's site, and the playground published on another origin.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll } from "vitest";
import { root } from "../support.js";

const pages = [];
/** Every address under /mock/ that the server has been asked for. */
export const mockRequests = [];
const server = createServer(({ url }, response) => {
  if (url.startsWith("/mock/")) mockRequests.push(url);
  const { pathname, searchParams } = new URL(url, "http://localhost");
  if (searchParams.has("policy")) {
    response.setHeader("content-security-policy", searchParams.get("policy"));
  }
  const file = { "/course/week3/": "index.html", "/browser.js": "browser.js" }[pathname];
  const body = file
    ? readFileSync(join(root, "dist", file))
    : `<!doctype html><link rel=icon href=data:,>${pages[url.slice(1)]}`;
  const type = url.endsWith(".js") ? "text/javascript" : "text/html";
  response.writeHead(200, { "content-type": type }).end(body);
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => server.close());

// Two names for one server make two origins.
export const published = `http://localhost:${server.address().port}/course/week3/`;

/** The playground, served with this Content Security Policy. */
export const publishedWith = (policy) => `${published}?${new URLSearchParams({ policy })}`;

export const mock = `http://127.0.0.1:${server.address().port}/mock/`;

/** The address of a page with this content. */
export const hosting = (html) =>
  `http://127.0.0.1:${server.address().port}/${pages.push(html) - 1}`;

export const frame = (fragment, attributes = "", [width, height] = [700, 500]) =>
  `<iframe src="${published}${fragment}&embed=1" width=${width} height=${height} ${attributes}></iframe>`;
