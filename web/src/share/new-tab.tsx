// A link to a new tab, which a sandboxed frame may not open.
import { signal } from "@preact/signals";

/** No frame can read its sandbox. But the usual one takes away its origin, and with it storage. */
function isSandboxed(): boolean {
  try {
    // A frame from a file has no origin either, but keeps its storage.
    if (window.origin === "null" && window.top !== window) sessionStorage.getItem("");
    return false;
  } catch {
    return true;
  }
}

/** Any other sandbox shows itself only by refusing. */
const refused = signal(false);

export function NewTab({ href, children }: { href: string; children: string }) {
  if (refused.value) return <span role="status">This frame cannot open tabs; copy the link.</span>;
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
