import { useRef, useState } from "preact/hooks";
import { safeLinkLength, withoutFragment } from "../../../wasm/src/page.js";
import { fitsInLink, scene } from "../state/scene.js";
import { amount } from "../text/format.js";

export const ownAddress = () => withoutFragment(location.href);

/** Shows text with a Copy button. It can also be selected, since a sandboxed frame has no clipboard. */
export function Copyable({ label, text, rows }: { label: string; text: string; rows: number }) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState({ text: "", message: "" });
  const copy = async () => {
    field.current?.select();
    // execCommand comes first: in a frame, a call of the Clipboard API is reported as a violation.
    const copied =
      document.execCommand("copy") ||
      (await navigator.clipboard?.writeText(text).then(
        () => true,
        () => false,
      ));
    setOutcome({
      text,
      message: copied
        ? "Copied."
        : "The browser did not allow copying. The text is selected, so press Ctrl+C or ⌘C.",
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

/** Warns if the link might not work for the person who gets it. */
export function Caveats({ link }: { link: string }) {
  const local =
    !/^https?:\/\//.test(link) || /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/#]/.test(link);
  const caveats = [
    local &&
      "This address works on this computer only. To let others open it, choose Share and save “This page, for offline use”. Then upload that one file to any website, and link to it there.",
    fitsInLink(scene.value.source)
      ? link.length > safeLinkLength &&
        `This link has ${amount(link.length)} characters, and chat programs may cut it. It is safer to send a file: under Share, save the instance or the whole page.`
      : "This instance is too large for a link. Send a file instead: under Share, save the instance or the whole page.",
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
