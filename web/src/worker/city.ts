// The map of `rideshare` at one step, thinned to as many points as can be drawn.
import type { LoadedInstance, Moment, Settings } from "../../../wasm/src/page.js";

const mostPoints = 500;

/** Every so many of the numbers from `first` up to `end`. */
const every = (stride: number, first: number, end: number) =>
  Array.from({ length: Math.ceil((end - first) / stride) }, (_, n) => first + n * stride);

/** Who got what in the first `step` arrivals. */
function assignmentUntil({ core, handle }: LoadedInstance, settings: Settings, step: number) {
  const prefix = core.openPrefix(handle, step);
  try {
    return core.assignment(prefix, settings);
  } finally {
    prefix.delete();
  }
}

export function cityOf(loaded: LoadedInstance, settings: Settings, moment: Moment, step: number) {
  const { classSizes, size } = loaded.outline;
  const map = loaded.core.map(loaded.handle);
  if (!map) return undefined;
  const place = (of: Float64Array, n: number) => ({ x: of[2 * n], y: of[2 * n + 1] });
  let end = 0;
  const districts = Array.from(classSizes, (agents) => {
    end += agents;
    return every(Math.ceil(size.agents / mostPoints), end - agents, end).map((agent) => ({
      ...place(map.agents, agent),
      load: moment.loads[agent],
    }));
  });
  if (step === 0) return { districts, radius: map.radius, requests: [], drivers: [] };

  const { offsets, lost } = assignmentUntil(loaded, settings, step);
  const requests = every(Math.ceil(size.items / mostPoints), 0, size.items)
    .filter((item) => lost[item] > 0 || offsets[item + 1] > offsets[item])
    .map((item) => ({ ...place(map.items, item), lost: lost[item] >= 0.5 }));
  return {
    districts,
    radius: map.radius,
    /** The requests so far, the latest one, and the drivers who got a part of that. */
    requests,
    latest: place(map.items, moment.item),
    drivers: Array.from(moment.shares.agents.subarray(0, 50), (agent) => place(map.agents, agent)),
  };
}
