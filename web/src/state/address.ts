// Writes the address. If a page does that too often, WebKit throws and Chromium ignores the call.
// So each write is checked, and is tried again until it succeeds.

/** In milliseconds. WebKit refuses for up to 30 seconds, and a sandbox may refuse for ever. */
const delay = { rest: 150, retry: 500 };
const mostTries = 80;

let pending: { fragment: string; push: boolean } | undefined;
let timer: number | undefined;

export function flushAddress(tries = mostTries): void {
  clearTimeout(timer);
  if (!pending) return;
  const { fragment, push } = pending;
  try {
    // A frame shares its host's history, so it adds no entries.
    history[push && window.top === window ? "pushState" : "replaceState"](null, "", fragment);
  } catch {
    // The check below notices this failure too.
  }
  if (location.hash === fragment) pending = undefined;
  else if (tries > 1) timer = window.setTimeout(flushAddress, delay.retry, tries - 1);
}

/** Starts a new entry of the history. */
export function pushAddress(fragment: string): void {
  flushAddress();
  pending = { fragment, push: true };
  flushAddress();
}

/** Rewrites the current entry. If more changes are coming, it waits until they pause. */
export function replaceAddress(fragment: string, moreToCome = false): void {
  pending = { fragment, push: pending?.push ?? false };
  clearTimeout(timer);
  if (moreToCome) timer = window.setTimeout(() => flushAddress(), delay.rest);
  else flushAddress();
}

/** Forgets a write that is still waiting, because the reader has gone to another address. */
export function dropPendingAddress(): void {
  pending = undefined;
}
