import { EmbedDialog } from "../share/embed-dialog.js";
import { Share } from "../share/share-dialog.js";
import { goToStop } from "../tour/tour.js";
import { DialogButton } from "../ui/dialog-button.js";
import { Term } from "../ui/term.js";
import { GlossaryButton } from "../ui/term-list.js";

export function Masthead() {
  return (
    <header class="masthead">
      <h1>The price of fairness in online matching</h1>
      <div class="actions">
        <button type="button" class="primary" onClick={() => goToStop(1)}>
          Tour
        </button>
        <GlossaryButton />
        <Share />
        <DialogButton label="Embed" title="Embed what you see" wide>
          <EmbedDialog />
        </DialogButton>
      </div>
      <p>
        <Term>Items</Term> arrive one by one and go at once, whole or split, to <Term>agents</Term>{" "}
        that <Term>like</Term> them. Fairness between <Term>classes</Term> of agents has a cost.
        Based on{" "}
        <a href="https://arxiv.org/abs/2605.23408" target="_blank" rel="noreferrer">
          Borst and Springer
        </a>
        .
      </p>
    </header>
  );
}
