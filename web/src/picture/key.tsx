// What the colours of the instance picture mean, and how it was simplified.
import type { ComponentChildren } from "preact";
import type { Picture } from "../worker/picture.js";
import { isBinned } from "./layout.js";

export const Swatch = ({ kind, children }: { kind: string; children: ComponentChildren }) => (
  <span>
    <i class={kind} />
    {children}
  </span>
);

/** Says what a reader could otherwise take for the whole truth. */
function caveatsOf({ rows, columns, enlarged, drawn, inGivenOrder }: Picture): string {
  const binned = isBinned(rows) || isBinned(columns);
  return [
    enlarged > 0 ? `${enlarged} classes are drawn larger.` : binned && "Each cell is an average.",
    drawn && `One ${inGivenOrder ? "trial" : "order"} is shown.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** `children` are further swatches, and `note` is a further sentence. */
export function PictureKey({
  picture,
  note = "",
  children,
}: {
  picture?: Picture;
  note?: string;
  children?: ComponentChildren;
}) {
  return (
    <p class="legend picture-key">
      <Swatch kind="liked">likes the item</Swatch>
      <Swatch kind="given">gets it</Swatch>
      <Swatch kind="lost">nobody gets it</Swatch>
      {children}
      {picture && (
        <span>
          {caveatsOf(picture)} {note}
        </span>
      )}
    </p>
  );
}
