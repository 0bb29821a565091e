// The instance picture of a job: it asks a worker for the data, and fits the drawing to its place.
import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Task } from "../compute/task.js";
import { oneJob, useWork } from "../state/work.js";
import { Outcome } from "../ui/outcome.js";
import { useSize } from "../ui/use-size.js";
import type { Job } from "../worker/job.js";
import type { Bins, Picture } from "../worker/picture.js";
import { InstancePicture, type PictureProps } from "./instance-picture.js";

/** Enough for cells of about two pixels. */
export const bins: Bins = { rows: 80, columns: 240 };

/** `shown` is the algorithm to draw. The job's own may have shaped an adaptive instance. */
type Input = Job & { shown: string };
export type PictureTask = Task<Input, Picture>;

/** Follows the job that `input` reads from signals. The number of trials makes no difference. */
export const pictureTask = (
  input: () => Job | undefined,
  algorithm: () => string | undefined = () => input()?.algorithm,
): PictureTask =>
  new Task(
    "the picture",
    () => {
      const [job, shown] = [input(), algorithm()];
      return job && shown ? { ...job, trials: 1, shown } : undefined;
    },
    oneJob((worker, { shown, ...job }: Input) => worker.picture(job, bins, shown), true),
  );

/** The same for a job that a component is given. `job.source` must keep its identity. */
export function usePicture(job: Job | undefined, algorithm = job?.algorithm): PictureTask {
  const wanted = useMemo(() => signal({ job, algorithm }), []);
  useLayoutEffect(() => {
    wanted.value = { job, algorithm };
  });
  const task = useMemo(
    () =>
      pictureTask(
        () => wanted.value.job,
        () => wanted.value.algorithm,
      ),
    [],
  );
  useWork(task);
  return task;
}

type Fitted = Omit<PictureProps, "width" | "zoom">;

/** As wide as its place. `height` is in pixels of the page at its usual size. */
export function FittedPicture(props: Fitted) {
  const { ref, width, zoom } = useSize();
  return (
    <div class="picture-room" ref={ref}>
      {width > 0 && <InstancePicture {...props} width={width / zoom} zoom={zoom} />}
    </div>
  );
}

export type PictureOfProps = Omit<Fitted, "picture"> & { task: PictureTask };

export function PictureOf({ task, ...props }: PictureOfProps) {
  return (
    <Outcome of={task} waiting={<div style={{ height: `${props.height / 16}rem` }} />}>
      {(picture) => <FittedPicture {...props} picture={picture} />}
    </Outcome>
  );
}
