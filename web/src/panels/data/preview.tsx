// What was understood of a file: its sizes, the notes on it, and a picture of who likes what.
import { useMemo } from "preact/hooks";
import { Swatch } from "../../picture/key.js";
import { PictureOf, usePicture } from "../../picture/picture-of.js";
import { catalogue } from "../../state/scene.js";
import { amount, count, shorten } from "../../text/format.js";
import type { Outcome } from "../../worker/read.js";
import { choose } from "./draft.js";

const mostClasses = 10;

function Likes({ source }: Required<Pick<Outcome, "source">>) {
  const job = useMemo(() => ({ ...catalogue.defaults, source }), [source.data]);
  return (
    <div class="data-picture">
      <PictureOf task={usePicture(job)} height={150} step={0} />
      <p class="legend picture-key">
        <Swatch kind="liked">the agent of this row likes the item of this column</Swatch>
      </p>
    </div>
  );
}

export function Preview({ info, sizes, source }: Outcome) {
  if (!sizes) return null;
  const { agents, items, copies, classes } = sizes;
  const named = classes
    .slice(0, mostClasses)
    .map(({ name, size }) => `${shorten(name, 28)} (${amount(size)})`);
  return (
    <>
      <div role="status">
        <p class="data-counts">
          <b>
            {count(agents, "agent")} · {count(items, "item")}
            {copies > items && ` in ${amount(copies)} copies`} · {count(info.likes, "like")}
          </b>
          <br />
          {count(classes.length, "class", "classes")}: {named.join(", ")}
          {classes.length > named.length && ", …"}
        </p>
        {info.notes.map((note) => (
          <p key={note} class="data-note">
            {note}{" "}
            {info.fixes.has(note) && (
              <button type="button" onClick={() => choose({ ...info.fixes.get(note) })}>
                Do this
              </button>
            )}
          </p>
        ))}
        <p class="hint data-summary">{info.summary.join(" ")}</p>
      </div>
      {source && <Likes source={source} />}
    </>
  );
}
