// A link to a new tab, which a sandboxed frame may not open.
import { signal } from "@preact/signals";

/** A frame cannot read its sandbox attribute, but the usual sandbox makes storage throw. */
function isSandboxed(): boolean {
  try {
    // A frame from a file has no origin either, but keeps its storage.
    if (window.origin === "null" && window.top !== window) sessionStorage.getItem("");
    return false;
  } catch {
    return true;
  }
}

/** Any other sandbox is noticed only when it refuses to open a tab. */
const refused = signal(false);

export function NewTab({ href, children }: { href: string; children: string }) {
  if (refused.value)
    return <span role="status">This frame cannot open tabs. Use Share to copy the link.</span>;
  if (isSandboxed()) return null;
  const open = (event: MouseEvent) => {
    if (window.top === window || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const tab = window.open(href);
    if (tab) tab.opener = null;
    else refused.value = true;
  };
  return (
    <a href={href} target="_blank" rel="noreferrer" onClick={open}>
      {children}
    </a>
  );
}
