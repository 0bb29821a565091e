// How the file on show was read, beside its result.
import { computed } from "@preact/signals";
import { sceneField } from "../../state/scene.js";
import { count } from "../../text/format.js";
import { opened } from "./draft.js";

export const fileOnShow = computed(() => {
  const source = sceneField("source");
  return "data" in source ? opened.value.find(({ data }) => data === source.data) : undefined;
});

export function HowRead() {
  if (!fileOnShow.value) return null;
  const { account, notes } = fileOnShow.value.survey;
  return (
    <div class="hint how-read">
      {account.join(" ")}
      {notes.length > 0 && (
        <details>
          <summary>{count(notes.length, "note")}</summary>
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </details>
      )}
    </div>
  );
}
