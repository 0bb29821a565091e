// The line of progress that a terminal shows during long work.
import { showProgress } from "./text.js";

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return `${(seconds / 3600).toFixed(1)} h`;
}

/** `done` gives the part of the work that is done, and `remark` gives the rest of the line. */
export async function withProgress<T>(
  done: () => number,
  work: () => Promise<T>,
  remark = () => "",
): Promise<T> {
  const start = performance.now() / 1000;
  // The speed is measured from the first progress on, because setting up happens only once. It is
  // measured again if progress goes back, as it does when trials follow the plan of `forecast`.
  let first: { part: number; at: number } | undefined;
  let last = 0;
  const timer = setInterval(() => {
    const [now, part] = [performance.now() / 1000, done()];
    if (part < last) first = undefined;
    if (part > 0) first ??= { part, at: now };
    last = part;
    if (now - start < 0.4) return;
    const line =
      first && part > first.part && part < 1
        ? `${Math.floor(100 * part)}%, about ${duration(((1 - part) * (now - first.at)) / (part - first.part))} left`
        : `working for ${duration(now - start)}`;
    showProgress(line + remark());
  }, 200).unref();
  try {
    return await work();
  } finally {
    clearInterval(timer);
    showProgress("");
  }
}
