// The masthead of the page.
import { EmbedDialog } from "../share/embed-dialog.js";
import { Share } from "../share/share-dialog.js";
import { goToStop } from "../tour/tour.js";
import { DialogButton } from "../ui/dialog-button.js";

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
