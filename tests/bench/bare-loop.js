// A rule of `split` and `pour` under plain JavaScript, with no checks and no measuring: what the
// core's driving is held against.

/** The mass that lifts these agents to a level. */
function deficit(agents, level) {
  let sum = 0;
  for (const { load } of agents) if (load < level) sum += level - load;
  return sum;
}

function fill(agents, level, mass) {
  const loads = agents.map(({ load }) => load).filter((load) => load < level);
  loads.sort((a, b) => a - b);
  let [count, sum] = [0, mass];
  while (count < loads.length && (count === 0 || loads[count] < sum / count)) sum += loads[count++];
  const reached = Math.min(level, sum / count);
  for (const agent of agents) if (agent.load < reached) agent.load = reached;
}

/** Returns the welfare. */
export function bareLoop(rule, { classes, items }, gamma) {
  const byName = new Map(
    classes.flatMap(({ agents }, group) => agents.map((name) => [name, { group, load: 0 }])),
  );
  const place = rule({ gamma });
  for (const { likedBy, count = 1 } of items) {
    const likers = likedBy.map((name) => byName.get(name));
    const groups = [];
    for (const agent of likers) {
      if (groups.at(-1)?.[0].group !== agent.group) groups.push([]);
      groups.at(-1).push(agent);
    }
    for (let copy = 0; copy < count; copy++) {
      let left = 1;
      const split = (lists, level = 1) => {
        if (left <= 0) return;
        const wants = lists.map((list) => [deficit(list, level), list]).sort(([a], [b]) => a - b);
        for (const [n, [want, list]] of wants.entries()) {
          const share = Math.min(want, left / (wants.length - n));
          if (share > 0) fill(list, level, share);
          left -= share;
        }
      };
      place({ likers, groups, split, pour: (list, level) => split([list], level) });
    }
  }
  return [...byName.values()].reduce((sum, { load }) => sum + load, 0);
}
