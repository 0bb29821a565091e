// Says beside the result how the file on show was read, and leads on to its assignment.
import { shows } from "../../state/parts.js";
import { change, sceneField } from "../../state/scene.js";
import { count } from "../../text/format.js";
import { assigning, draft, fileOnShow } from "./draft.js";

export function HowRead() {
  if (!fileOnShow.value) return null;
  const { file, info } = fileOnShow.value;
  const { summary, notes } = info;
  // The import form has the same button, which also takes in any newer choices.
  const panel = sceneField("panel");
  const isOffered = panel === "assignment" || (panel === "data" && draft.value?.file === file);
  return (
    <div class="hint how-read">
      <details>
        <summary>
          How the file was read{notes.length > 0 && `, with ${count(notes.length, "note")}`}
        </summary>
        {[summary.join(" "), ...notes].map((text) => (
          <p key={text}>{text}</p>
        ))}
      </details>
      {shows("assignment") && !isOffered && (
        <button type="button" class="primary" onClick={() => change(assigning)}>
          Make the assignment
        </button>
      )}
    </div>
  );
}
