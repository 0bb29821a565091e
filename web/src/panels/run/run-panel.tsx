import { useMemo } from "preact/hooks";
import type { Frame } from "../../compute/frame.js";
import type { Job } from "../../compute/job.js";
import { Task } from "../../compute/task.js";
import { amount } from "../../format.js";
import { openJob, result } from "../../state/results.js";
import { algorithmInfo, sceneField } from "../../state/scene.js";
import { oneJob, useWork } from "../../state/work.js";
import { Outcome } from "../../ui/outcome.js";
import { useSize } from "../../ui/use-size.js";
import { TrySmall } from "../small-instance.js";
import { City } from "./city.js";
import { explain } from "./explain.js";
import { Player, stepOf } from "./player.js";
import { Tanks } from "./tanks.js";
import { Timeline } from "./timeline.js";

const mostColumns = 400;

const frames = new Task(
  "this step",
  () => {
    const job = openJob();
    return job && { ...job, step: sceneField("step") };
  },
  oneJob(
    async (worker, { step, ...job }: Job & { step: number | null }): Promise<Frame> => ({
      ...(await worker.frame(job, step, mostColumns)),
      usesGamma: algorithmInfo(job.algorithm).usesGamma,
    }),
    true,
  ),
);

const history = new Task(
  "the timeline",
  openJob,
  oneJob((worker, job: Job) => worker.history(job)),
);

function Legend({ frame }: { frame: Frame }) {
  const { threshold, ranked, agents, columns } = frame;
  const [fair, efficient] = ranked
    ? ["by a drawn class", "by lowest rank"]
    : ["equal filling", "water-filling"];
  return (
    <p class="legend">
      {threshold !== undefined && (
        <span>
          <i class="fair" />
          {fair}
        </span>
      )}
      <span>
        <i class="efficient" />
        {threshold === undefined ? "matched" : efficient}
      </span>
      <span>
        <i class="latest" />
        this item
      </span>
      <span class="rank-key">◆ rank</span>
      {algorithmInfo(sceneField("algorithm")).kind === "randomized" && (
        <span>Tanks show one run; lines, the average.</span>
      )}
      {agents > columns.length && (
        <span>Each column averages about {amount(agents / columns.length, 0)} agents.</span>
      )}
      {agents > 100 && <TrySmall />}
    </p>
  );
}

export function RunPanel() {
  useWork(frames, history);
  const frame = frames.shown?.value;
  const measured = result.shown?.value;
  const tanks = useSize();
  const whole = useSize();
  // These are hundreds of shapes, and most changes leave them as they are.
  const city = useMemo(
    () => frame?.city && <City city={frame.city} classes={frame.classes} />,
    [frame],
  );
  const agents = useMemo(
    () =>
      frame && tanks.width > 0 && <Tanks frame={frame} width={tanks.width} height={tanks.height} />,
    [frame, tanks.width, tanks.height],
  );
  const items = measured?.report.size.items ?? 0;
  return (
    <div class="stack" ref={whole.ref}>
      <Player items={items} caption={frame ? explain(frame) : ""}>
        <div class="scenery">
          {city}
          <div class="tank-room" ref={tanks.ref}>
            {agents}
          </div>
        </div>
        {frame && <Legend frame={frame} />}
        <div class="timeline-room">
          <Outcome of={history} waiting={null}>
            {(past) =>
              measured &&
              whole.width > 0 && (
                <Timeline
                  history={past}
                  measured={measured}
                  step={stepOf(items)}
                  width={whole.width}
                />
              )
            }
          </Outcome>
        </div>
      </Player>
    </div>
  );
}
