// The buttons that download and copy the list.
import { useState } from "preact/hooks";
import type { Overview } from "../../../../wasm/src/page.js";
import { submit } from "../../compute/pool.js";
import { messageOf } from "../../state/notice.js";
import { saveFile } from "../../ui/save-file.js";

const listAs = (overview: Overview, delimiter: string) =>
  submit((worker) => worker.listText(overview, delimiter), { urgent: true });

/** The older way works in a sandboxed frame, which has no clipboard API. */
async function copyText(text: string): Promise<boolean> {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return (
    copied ||
    !!(await navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    ))
  );
}

interface Outcome {
  message: string;
  /** The list, if the browser would not copy it. */
  text?: string;
}

export function TakeAway({ overview, stale }: { overview: Overview; stale: boolean }) {
  const [last, setLast] = useState<Outcome & { of: Overview }>();
  const outcome = last?.of === overview ? last : undefined;
  const attempt = (work: () => Promise<Outcome>) => async () => {
    const done = await work().catch((error) => ({ message: `That failed: ${messageOf(error)}` }));
    setLast({ ...done, of: overview });
  };
  const download = attempt(async () => {
    // Without the byte-order mark, Excel shows accents wrongly.
    saveFile("who-gets-what.csv", ["\ufeff", await listAs(overview, ",")]);
    return { message: window.top === window ? "" : "If this frame blocks downloads, use Copy." };
  });
  const copy = attempt(async () => {
    const text = await (await listAs(overview, "\t")).text();
    return (await copyText(text))
      ? { message: "Copied. Paste it into a spreadsheet." }
      : { message: "The browser would not copy. Select the text below and copy it.", text };
  });
  return (
    <>
      <button
        type="button"
        class={overview.whole ? "primary" : undefined}
        disabled={stale}
        onClick={download}
      >
        Download the {overview.whole ? "list" : "shares"}
      </button>
      <button type="button" disabled={stale} onClick={copy}>
        Copy
      </button>
      <span role="status" class="hint">
        {outcome?.message}
      </span>
      {outcome?.text && (
        <textarea
          readOnly
          rows={4}
          aria-label="The list as text"
          value={outcome.text}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
    </>
  );
}
