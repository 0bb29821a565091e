import { useState } from "preact/hooks";
import { ClassmatchError, linkBytesLimit, writeLink } from "../../../wasm/src/page.js";
import { submit } from "../compute/pool.js";
import { messageOf } from "../state/notice.js";
import { comparison, trail } from "../state/overlays.js";
import { result } from "../state/results.js";
import { pageWith } from "../state/saved-page.js";
import { catalogue, jobOf, scene } from "../state/scene.js";
import { saveFile } from "../ui/save-file.js";
import { plotPng, plotSvg } from "./picture.js";

function offlinePage(): string {
  const { source } = jobOf(scene.value);
  if ((source.size ?? 0) > linkBytesLimit)
    throw new ClassmatchError(`a saved page holds at most ${linkBytesLimit / 1e6} MB of instance`);
  return pageWith(writeLink(scene.value, catalogue));
}

/** The first row is the scene's own. The others come from the open comparison, or else the trail. */
function figures(): Promise<string> {
  const reports = [result.current?.report ?? [], comparison.current ?? trail.current ?? []].flat();
  return submit((worker) => worker.csv(reports), { urgent: true });
}

interface Download {
  label: string;
  name: string;
  /** It may call `tell` with a note about the file, which is then shown under the buttons. */
  make(tell: (note: string) => void): BlobPart | Promise<BlobPart>;
}

const files: Download[] = [
  { label: "Plot, SVG", name: "classmatch-plot.svg", make: plotSvg },
  { label: "Plot, PNG", name: "classmatch-plot.png", make: plotPng },
  { label: "Figures, CSV", name: "classmatch-figures.csv", make: figures },
  {
    label: "Assignment, CSV",
    name: "classmatch-assignment.csv",
    async make(tell) {
      const job = jobOf(scene.value);
      const { csv, note } = await submit((worker) => worker.assignment(job), { urgent: true });
      tell(note);
      return csv;
    },
  },
  {
    label: "Instance, JSON",
    name: "classmatch-instance.json",
    make: () => submit((worker) => worker.json(jobOf(scene.value)), { urgent: true }),
  },
  { label: "This page, for offline use", name: "classmatch.html", make: offlinePage },
];

export function Downloads() {
  const [fault, setFault] = useState("");
  const [note, setNote] = useState("");
  const save = async ({ name, make }: Download) => {
    setFault("");
    setNote("");
    try {
      saveFile(name, [await make(setNote)]);
    } catch (error) {
      setFault(`${name} cannot be saved: ${messageOf(error)}`);
    }
  };
  return (
    <>
      <p class="actions">
        {files.map((file) => (
          <button key={file.name} type="button" onClick={() => save(file)}>
            {file.label}
          </button>
        ))}
      </p>
      {note && <p role="status">{note}</p>}
      {fault && <p role="alert">{fault}</p>}
      {window.top !== window && (
        <p class="hint">If this frame blocks downloads, open the link in a tab of its own.</p>
      )}
    </>
  );
}
