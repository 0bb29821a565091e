import { useMemo } from "preact/hooks";
import { Task } from "../../compute/task.js";
import { estimated, openJob, openStep, result } from "../../state/results.js";
import { algorithmInfo, sceneField } from "../../state/scene.js";
import { oneJob, useWork } from "../../state/work.js";
import { amount } from "../../text/format.js";
import { Outcome } from "../../ui/outcome.js";
import { useSize } from "../../ui/use-size.js";
import type { Frame } from "../../worker/frame.js";
import type { Job } from "../../worker/job.js";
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
    return job && { ...job, step: openStep() };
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
      {estimated.value && (
        <span>
          Tanks show one {sceneField("order") === "given" ? "run" : "drawn order"}; lines, the
          average.
        </span>
      )}
      {agents > columns.length && (
        <span>Each column averages about {amount(agents / columns.length, 0)} agents.</span>
      )}
      {agents > 100 && <TrySmall />}
    </p>
  );
}

function Scenery({ frame }: { frame: Frame }) {
  const { ref, width, height } = useSize();
  // These are hundreds of shapes, and most changes leave them as they are.
  const city = useMemo(
    () => frame.city && <City city={frame.city} classes={frame.classes} />,
    [frame],
  );
  const agents = useMemo(
    () => width > 0 && <Tanks frame={frame} width={width} height={height} />,
    [frame, width, height],
  );
  return (
    <div class="scenery">
      {city}
      <div class="tank-room" ref={ref}>
        {agents}
      </div>
    </div>
  );
}

export function RunPanel() {
  useWork(frames, history);
  const { ref, width } = useSize();
  const measured = result.shown;
  const items = measured?.value.report.size.items ?? 0;
  const frame = frames.shown;
  const caption = frame && (
    <span data-stale={frame.stale ? "" : undefined}>{explain(frame.value)}</span>
  );
  return (
    <div class="stack" ref={ref}>
      <Player items={items} caption={caption}>
        <Outcome
          of={frames}
          waiting={
            <div class="scenery">
              <div class="tank-room" />
            </div>
          }
        >
          {(frame) => (
            <>
              <Scenery frame={frame} />
              <Legend frame={frame} />
            </>
          )}
        </Outcome>
        <div class="timeline-room" data-stale={measured?.stale ? "" : undefined}>
          <Outcome of={history} waiting={null}>
            {(past) =>
              measured &&
              width > 0 && (
                <Timeline
                  history={past}
                  measured={measured.value}
                  step={stepOf(items)}
                  width={width}
                />
              )
            }
          </Outcome>
        </div>
      </Player>
    </div>
  );
}
