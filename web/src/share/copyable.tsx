import { useRef, useState } from "preact/hooks";
import { safeLinkLength, withoutFragment } from "../../../wasm/src/page.js";
import { fitsInLink, scene } from "../state/scene.js";
import { amount } from "../text/format.js";

export const ownAddress = () => withoutFragment(location.href);

/** Text that can always be selected, since a sandboxed frame has no clipboard. */
export function Copyable({ label, text, rows }: { label: string; text: string; rows: number }) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState({ text: "", message: "" });
  const copy = async () => {
    field.current?.select();
    // The older way works in frames, where asking the newer one is reported as a violation.
    const copied =
      document.execCommand("copy") ||
      (await navigator.clipboard?.writeText(text).then(
        () => true,
        () => false,
      ));
    setOutcome({
      text,
      message: copied ? "Copied." : "It is selected; copy it with your keyboard or menu.",
    });
  };
  return (
    <>
      <textarea
        ref={field}
        readOnly
        rows={rows}
        aria-label={label}
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <p class="actions">
        <button type="button" class="primary" onClick={copy}>
          Copy {label.toLowerCase()}
        </button>
        <span role="status" class="hint">
          {outcome.text === text && outcome.message}
        </span>
      </p>
    </>
  );
}

/** Why a link might not work for its reader. */
export function Caveats({ link }: { link: string }) {
  const local =
    !/^https?:\/\//.test(link) || /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/#]/.test(link);
  const caveats = [
    local &&
      "This address works on this computer only. To publish, save the page for offline use under Share, upload that one file to any web space, and link to it there.",
    fitsInLink(scene.value.source)
      ? link.length > safeLinkLength &&
        `At ${amount(link.length)} characters, chat programs may cut this link. Send the instance as JSON, or the saved page.`
      : "This instance is too large for a link. Send it as JSON, or send the saved page.",
  ];
  return (
    <>
      {caveats.filter(Boolean).map((caveat) => (
        <p key={caveat} class="caveat">
          {caveat}
        </p>
      ))}
    </>
  );
}
