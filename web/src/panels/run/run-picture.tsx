// The large instance picture of Watch it run, with the timeline under it.
import { ruleId } from "../../../../wasm/src/page.js";
import { PictureKey, Swatch } from "../../picture/key.js";
import { scenePicture } from "../../picture/overview.js";
import { PictureOf, pictureTask } from "../../picture/picture-of.js";
import { SideBySide } from "../../picture/side-by-side.js";
import { highlight } from "../../state/highlight.js";
import { estimated, openJob } from "../../state/results.js";
import { algorithmInfo, catalogue, change, sceneField } from "../../state/scene.js";
import { useWork } from "../../state/work.js";
import { Check } from "../../ui/choice.js";
import { Term } from "../../ui/term.js";
import { historyTask, Timeline } from "./timeline.js";

/** The second algorithm. A rule can only be the first, because only then is its code at hand. */
function secondAlgorithm(): string | undefined {
  const beside = sceneField("beside");
  return beside === null || beside === ruleId ? undefined : beside;
}

const second = pictureTask(openJob, secondAlgorithm);
const [ownHistory, secondHistory] = [historyTask(), historyTask(secondAlgorithm)];
const hindsight = pictureTask(openJob, () => (sceneField("outline") ? "hindsight" : undefined));

export function CompareWith() {
  return (
    <div class="actions compare-with">
      <Check
        label="Outline hindsight’s choices"
        checked={sceneField("outline")}
        onChange={(outline) => change({ outline })}
      />
      <label>
        Side by side with{" "}
        <select
          name="beside"
          value={secondAlgorithm() ?? ""}
          onChange={({ currentTarget }) => change({ beside: currentTarget.value || null })}
        >
          <option value="">nothing</option>
          {catalogue.algorithms.map(({ id }) => (
            <option key={id} value={id}>
              {algorithmInfo(id).name}
            </option>
          ))}
        </select>
      </label>
    </div>
  );
}

interface Props {
  step: number;
  onStep(step: number, ongoing: boolean): void;
  causes?: Float64Array;
}

export function RunPicture(props: Props) {
  useWork(scenePicture, second, hindsight, ownHistory, secondHistory);
  const shared = {
    ...props,
    task: scenePicture,
    hindsight: hindsight.current,
    highlight: highlight.value,
  };
  // An embed has the height that its author chose, so the picture takes less of it.
  const height = (sceneField("embed") ? 130 : 210) - (secondAlgorithm() ? 20 : 0);
  const timeline = { step: props.step, pictureHeight: height };
  const ownTimeline = <Timeline {...timeline} history={ownHistory} marksWorst />;
  return (
    <div class="run-picture">
      {secondAlgorithm() ? (
        <SideBySide
          {...shared}
          other={second}
          height={height}
          under={[ownTimeline, <Timeline key="second" {...timeline} history={secondHistory} />]}
        />
      ) : (
        <>
          <PictureOf {...shared} height={height} />
          {ownTimeline}
        </>
      )}
      <PictureKey
        picture={scenePicture.shown?.value}
        note={estimated.value ? "The lines average many trials." : ""}
      >
        {shared.hindsight && (
          <Swatch kind="hindsight">
            <Term>hindsight</Term>
          </Swatch>
        )}
        <Swatch kind="line fairness">
          <Term>fairness</Term>
        </Swatch>
        {estimated.value && (
          <Swatch kind="noise">
            <Term of="interval">noise</Term>
          </Swatch>
        )}
        <Swatch kind="line welfare">
          <Term>welfare</Term> so far
        </Swatch>
      </PictureKey>
    </div>
  );
}
