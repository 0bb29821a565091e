// A run that is not the scene's, such as one that a search found, beside hindsight's choices.
import { useState } from "preact/hooks";
import type { Job } from "../worker/job.js";
import { PictureKey } from "./key.js";
import { totalOf } from "./layout.js";
import { usePicture } from "./picture-of.js";
import { SideBySide } from "./side-by-side.js";
import { Stepper } from "./stepper.js";

interface Props {
  /** `job.source` must keep its identity from one rendering to the next. */
  job: Job;
  /** The replay opens after so many arrivals, or else at the end. */
  start?: number;
  height?: number;
}

export function Replay({ job, start, height = 170 }: Props) {
  const [own, best] = [usePicture(job), usePicture(job, "hindsight")];
  const [chosen, choose] = useState<{ source: Job["source"]; step: number }>();
  const picture = own.shown?.value;
  const items = picture ? totalOf(picture.columns) : 0;
  const step = Math.min(items, chosen?.source === job.source ? chosen.step : (start ?? items));
  const goTo = (to: number) => choose({ source: job.source, step: to });
  return (
    <div class="stack replay">
      <SideBySide task={own} other={best} height={height} step={step} onStep={goTo} />
      <PictureKey picture={picture} />
      <Stepper name="replay-step" step={step} items={items} onStep={goTo} />
    </div>
  );
}
