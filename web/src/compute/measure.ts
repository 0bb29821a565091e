// One report. If it takes trials, they are spread over the pool.
import { transfer } from "comlink";
import type { Outline, Report } from "../../../wasm/src/page.js";
import type { Job } from "../worker/job.js";
import { cores, submit, type Ticket } from "./pool.js";

export interface Measured {
  job: Job;
  report: Report;
  outline: Outline;
}

/** How long a batch of trials should take, in milliseconds: short at first, for a quick estimate. */
const batchTime = { first: 15, longest: 250 };

/** Calls `refine` with ever better estimates. The last is the same however the trials were split. */
export async function measure(
  job: Job,
  ticket: Ticket,
  refine: (measured: Measured, progress: number) => void,
): Promise<void> {
  let done = 0;
  let trialTime = 0;
  const sample = async (count: number) => {
    const first = done;
    done += count;
    const { tally, time } = await submit((worker) => worker.sample(job, first, count), ticket);
    trialTime = time / count;
    return tally;
  };

  // The first estimate is finished even if it is overtaken, so that a drag shows something.
  const first = await submit(async (worker) => {
    const exact = await worker.exact(job);
    if (exact) return { exact };
    const probe = await worker.sample(job, 0, 1);
    trialTime = probe.time;
    const count = Math.min(
      job.trials - 1,
      Math.max(7, Math.floor(batchTime.first / (trialTime + 0.02))),
    );
    const more = await worker.sample(job, 1, count);
    done = 1 + count;
    return { estimate: await worker.merge(job, moved([probe.tally, more.tally])) };
  }, ticket);
  if (first.exact) return refine({ job, ...first.exact }, 1);

  for (let merged = first.estimate, time = batchTime.first; ; ) {
    refine({ job, report: merged.report, outline: merged.outline }, done / job.trials);
    if (done === job.trials) return;
    time = Math.min(3 * time, batchTime.longest);
    const size = Math.ceil(Math.min(time / (trialTime + 0.001), (job.trials - done) / cores));
    const batches: Promise<Uint8Array>[] = [];
    while (batches.length < cores && done < job.trials) {
      batches.push(sample(Math.min(size, job.trials - done)));
    }
    const tallies = [merged.tally, ...(await Promise.all(batches))];
    merged = await submit((worker) => worker.merge(job, moved(tallies)), ticket);
  }
}

/** Tallies can be tens of megabytes, so they are handed over and not copied. */
const moved = (tallies: Uint8Array[]) =>
  transfer(
    tallies,
    tallies.map((tally) => tally.buffer),
  );
