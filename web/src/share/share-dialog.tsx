import { fragmentOf, scene } from "../state/scene.js";
import { Caveats, Copyable, ownAddress } from "./copyable.js";
import { Downloads } from "./downloads.js";

/** The scene in the whole playground, even from an embed. */
export const fullLink = () =>
  ownAddress() + fragmentOf({ ...scene.value, embed: false, show: null });

export function ShareDialog() {
  const link = fullLink();
  return (
    <>
      <p class="hint">
        The link holds the whole scene.{" "}
        <a href={link} target="_blank" rel="noreferrer">
          Open it in a new tab
        </a>
      </p>
      <Copyable label="Link" text={link} rows={3} />
      <Caveats link={link} />
      <h2 class="minor">Save</h2>
      <Downloads />
    </>
  );
}
