// Says beside the result how the file on show was read, and leads on to its assignment.
import { shows } from "../../state/parts.js";
import { change, sceneField } from "../../state/scene.js";
import { count } from "../../text/format.js";
import { assigning, fileOnShow } from "./draft.js";

export function HowRead() {
  if (!fileOnShow.value) return null;
  const { summary, notes } = fileOnShow.value.info;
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
      {shows("assignment") && sceneField("panel") !== "assignment" && (
        <button type="button" class="primary" onClick={() => change(assigning)}>
          Make the assignment
        </button>
      )}
    </div>
  );
}
