// The page can write itself out again, with a scene to open on.

/** Taken before anything is drawn. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;
const selector = 'meta[name="classmatch-scene"]';

/** The fragment that this copy was saved with, if any. */
export const savedFragment = pristine.querySelector(selector)?.getAttribute("content") ?? "";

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
