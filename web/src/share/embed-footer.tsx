// The line under an embed, and the messages that ask its host for the right height.
import { useEffect } from "preact/hooks";
import { sceneTitle } from "../readouts/title.js";
import { NewTab } from "./new-tab.js";
import { fullLink, Share } from "./share-dialog.js";

/** In milliseconds. Measuring lays the page out again, which is too slow for every frame of a drag. */
const pause = 200;

/** Canvas resizes a frame that asks; other hosts ignore this. */
function askForHeight(): () => void {
  const page = document.querySelector(".page") as HTMLElement;
  let [given, asked, timer] = [0, 0, 0];
  const ask = () => {
    timer = 0;
    // A frame that is hidden has no size yet.
    given ||= innerHeight;
    if (!given) return;
    // The page fills its frame, so it is measured as if it did not. A plot alone suits any height,
    // and keeps the one that it was given.
    const isElastic = page.matches(":not(.with-panel):has(.figure)");
    page.style.minHeight = `${isElastic ? given : 0}px`;
    const height = Math.ceil(page.getBoundingClientRect().height);
    page.style.minHeight = "";
    if (height !== asked) parent.postMessage({ subject: "lti.frameResize", height }, "*");
    asked = height;
  };
  const soon = () => {
    timer ||= window.setTimeout(ask, pause);
  };
  const [sizes, content] = [new ResizeObserver(soon), new MutationObserver(soon)];
  sizes.observe(page);
  content.observe(page, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ["open", "class"],
  });
  ask();
  return () => {
    clearTimeout(timer);
    sizes.disconnect();
    content.disconnect();
  };
}

export function EmbedFooter() {
  useEffect(askForHeight, []);
  return (
    <footer class="embed-footer">
      <h1>{sceneTitle()}</h1>
      <NewTab href={fullLink()}>Open in a new tab</NewTab>
      <Share />
    </footer>
  );
}
