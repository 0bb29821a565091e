// Watch it run: one arrival at a time, with a sentence, the agents, the picture and the timeline.
import { Task } from "../../compute/task.js";
import { bins } from "../../picture/picture-of.js";
import { openJob, openStep, result } from "../../state/results.js";
import { algorithmInfo } from "../../state/scene.js";
import { oneJob, useWork } from "../../state/work.js";
import { Outcome } from "../../ui/outcome.js";
import { WithTerms } from "../../ui/term.js";
import type { Frame } from "../../worker/frame.js";
import type { Job } from "../../worker/job.js";
import { Agents } from "./agents.js";
import { explain } from "./explain.js";
import { Player, stepOf, usePlayback } from "./player.js";
import { CompareWith, RunPicture } from "./run-picture.js";

const mostTanks = 300;

const frames = new Task(
  "this step",
  () => {
    const job = openJob();
    return job && { ...job, step: openStep() };
  },
  oneJob(
    async (worker, { step, ...job }: Job & { step: number | null }): Promise<Frame> => ({
      ...(await worker.frame(job, step, mostTanks, bins)),
      usesGamma: algorithmInfo(job.algorithm).usesGamma,
    }),
    true,
  ),
);

export function RunPanel() {
  useWork(frames);
  const items = result.shown?.value.report.size.items ?? 0;
  const playback = usePlayback(items);
  const step = stepOf(items);
  const frame = frames.shown;
  return (
    <div class="stack">
      <Player items={items} playback={playback}>
        {frame && (
          <span data-stale={frame.stale ? "" : undefined}>
            <WithTerms>{explain(frame.value)}</WithTerms>
          </span>
        )}
      </Player>
      <Outcome
        of={frames}
        waiting={
          <div class="scenery">
            <div class="tank-room" />
          </div>
        }
      >
        {(shown) => <Agents frame={shown} />}
      </Outcome>
      <CompareWith />
      <RunPicture step={step} onStep={playback.goTo} causes={frames.current?.causes} />
    </div>
  );
}
