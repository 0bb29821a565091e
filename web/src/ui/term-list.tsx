import { glossary } from "../text/glossary.js";
import { DialogButton } from "./dialog-button.js";
import "./term.css";

/** A button that opens the whole glossary. */
export function GlossaryButton() {
  return (
    <DialogButton label="Glossary" title="Glossary" wide>
      <p class="hint">
        Anywhere on the page, a word with a dotted line under it shows its definition when you point
        at it, focus it or touch it.
      </p>
      <div class="glossary">
        {glossary.map(({ title, entries }) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {entries.map(({ name, aliases, ours, definition }) => (
                <div key={name}>
                  <dt>
                    {name} {aliases.length > 0 && <span>({aliases.join(", ")})</span>}
                    {ours && <span>(not in the paper)</span>}
                  </dt>
                  <dd>{definition}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </DialogButton>
  );
}
