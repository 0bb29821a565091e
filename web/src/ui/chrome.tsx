// What surrounds the stage: the masthead of the page, or the one line under an embed.
import { useEffect } from "preact/hooks";
import { sceneTitle } from "../readouts/title.js";
import { EmbedDialog } from "../share/embed-dialog.js";
import { fullLink, ShareDialog } from "../share/share-dialog.js";
import { goToStop } from "../tour/tour.js";
import { DialogButton } from "./dialog-button.js";

const Share = () => (
  <DialogButton label="Share" title="Share this scene">
    <ShareDialog />
  </DialogButton>
);

export function Masthead() {
  return (
    <header class="masthead">
      <h1>The price of fairness in online matching</h1>
      <div class="actions">
        <button type="button" class="primary" onClick={() => goToStop(1)}>
          Tour
        </button>
        <Share />
        <DialogButton label="Embed" title="Embed this scene" wide>
          <EmbedDialog />
        </DialogButton>
      </div>
      <p>
        Items arrive one by one and are given away for good. One dial, γ, trades fairness between
        classes of agents against total welfare. After{" "}
        <a href="https://arxiv.org/abs/2605.23408" target="_blank" rel="noreferrer">
          Borst and Springer
        </a>
        .
      </p>
    </header>
  );
}

export function EmbedFooter() {
  useEffect(() => {
    // Canvas resizes a frame that asks; other hosts ignore this.
    const ask = () =>
      parent.postMessage({ subject: "lti.frameResize", height: document.body.offsetHeight }, "*");
    const observer = new ResizeObserver(ask);
    observer.observe(document.body);
    ask(); // A frame that is out of sight is not observed.
    return () => observer.disconnect();
  }, []);
  return (
    <footer class="embed-footer">
      <h1>{sceneTitle()}</h1>
      <a href={fullLink()} target="_blank" rel="noreferrer">
        Open in a new tab
      </a>
      <Share />
    </footer>
  );
}
