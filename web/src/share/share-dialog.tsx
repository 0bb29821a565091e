import { fragmentOf, scene } from "../state/scene.js";
import { DialogButton } from "../ui/dialog-button.js";
import { Caveats, Copyable, ownAddress } from "./copyable.js";
import { Downloads } from "./downloads.js";
import { NewTab } from "./new-tab.js";

/** A link to this scene in the whole playground, even if it is made in an embed. */
export const fullLink = () =>
  ownAddress() + fragmentOf({ ...scene.value, embed: false, show: null });

function ShareDialog() {
  const link = fullLink();
  return (
    <>
      <p class="hint">
        This link opens what you see now: the same instance, algorithm and settings.{" "}
        <NewTab href={link}>Open it in a new tab</NewTab>
      </p>
      <Copyable label="Link" text={link} rows={3} />
      <Caveats link={link} />
      <h2 class="minor">Save a file</h2>
      <Downloads />
    </>
  );
}

export const Share = () => (
  <DialogButton label="Share" title="Share what you see">
    <ShareDialog />
  </DialogButton>
);
