// Writes the address. Browsers refuse a page that does so too often, WebKit by throwing and
// Chromium in silence, so a write is checked, and tried again until it has taken.

/** In milliseconds. WebKit's refusal lasts for up to 30 seconds; a sandbox may never relent. */
const delay = { rest: 150, retry: 500 };
const mostTries = 80;

let pending: { fragment: string; push: boolean } | undefined;
let timer: number | undefined;

export function flushAddress(tries = mostTries): void {
  clearTimeout(timer);
  if (!pending) return;
  const { fragment, push } = pending;
  try {
    // A frame shares its host's history, which is not ours to fill.
    history[push && window.top === window ? "pushState" : "replaceState"](null, "", fragment);
  } catch {
    // Seen to below, like a silent refusal.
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

/** Rewrites the present entry; if more is to come, only once the changes rest. */
export function replaceAddress(fragment: string, moreToCome = false): void {
  pending = { fragment, push: pending?.push ?? false };
  clearTimeout(timer);
  if (moreToCome) timer = window.setTimeout(() => flushAddress(), delay.rest);
  else flushAddress();
}

/** For when the reader has gone to another address. */
export function dropPendingAddress(): void {
  pending = undefined;
}
