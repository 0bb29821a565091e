// The small picture of the first screen, which shows the problem above the plot of its result.
import { highlight } from "../state/highlight.js";
import { openJob } from "../state/results.js";
import { useWork } from "../state/work.js";
import { PictureKey } from "./key.js";
import { PictureOf, pictureTask } from "./picture-of.js";

export const scenePicture = pictureTask(openJob);

export function Overview() {
  useWork(scenePicture);
  return (
    <figure class="overview">
      <figcaption>
        <b>Rows are agents</b>
        <PictureKey picture={scenePicture.shown?.value} />
      </figcaption>
      <PictureOf task={scenePicture} height={160} highlight={highlight.value} />
    </figure>
  );
}
