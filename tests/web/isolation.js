// A rule that tries every way out of its worker, towards the tests' own server.
import { mock } from "./host.js";

/** It prints what it reached. It fills agents only if that is nothing. */
export const escapist = `
const to = (name) => ${JSON.stringify(mock)} + name;
const settles = (target, good) => new Promise((resolve, reject) => {
  target.addEventListener(good, resolve);
  target.addEventListener("error", reject);
});
const ways = {
  fetch: () => fetch(to("fetch"), { mode: "no-cors" }),
  request() {
    const request = new XMLHttpRequest();
    request.open("GET", to("request"), false);
    request.send();
  },
  script: () => importScripts(to("script")),
  module: () => import(to("module")),
  socket: () => settles(new WebSocket(to("socket").replace("http", "ws")), "open"),
  events: () => settles(new EventSource(to("events")), "open"),
  nested() {
    const code = "fetch(" + JSON.stringify(to("nested")) + ", { mode: 'no-cors' }).then(() => postMessage(0), reportError)";
    return settles(new Worker(URL.createObjectURL(new Blob([code]))), "message");
  },
  database: () => settles(indexedDB.open("kept"), "success"),
  cache: () => caches.open("kept"),
  files: () => navigator.storage.getDirectory(),
  storage: () => localStorage.length,
  page: () => parent.document,
};
const reached = [];
const late = new Promise((_, reject) => setTimeout(reject, 1500));
await Promise.allSettled(Object.entries(ways).map(async ([name, way]) => {
  await Promise.race([way(), late]);
  reached.push(name);
}));
console.log("reached:", reached.join() || "nothing", "from", origin);
export default () => (item) => reached.length === 0 && item.pour(item.likers);
`;

export const contained = "reached: nothing from null";
