// Makes a copy of this page as one file, which opens on a given scene.

const selector = 'meta[name="classmatch-scene"]';
let pristine: HTMLElement;

/** Remembers the page as it was loaded. It must be called before anything is drawn. */
export function keepPristine(): void {
  pristine = document.documentElement.cloneNode(true) as HTMLElement;
}

/** The fragment that this copy was saved with, if any. */
export const savedFragment = () => document.querySelector(selector)?.getAttribute("content") ?? "";

export function pageWith(fragment: string): string {
  const page = pristine.cloneNode(true) as HTMLElement;
  const meta = Object.assign(document.createElement("meta"), {
    name: "classmatch-scene",
    content: fragment,
  });
  page.querySelector(selector)?.remove();
  page.querySelector("head")?.append(meta);
  return `<!doctype html>\n${page.outerHTML}`;
}
