import { ClassmatchError, quote } from "../common/error.js";
import type { Handle, RunSettings } from "../core/bindings.js";
import { Roster } from "../instance/json.js";
import type { Matcher } from "../model/types.js";
import type { Engine } from "./engine.js";
import { nameShares } from "./loaded-instance.js";

const abandoned = new FinalizationRegistry((handle: Handle<"matcher">) => handle.delete());

export function openMatcher(
  { core, catalogue }: Engine,
  classes: unknown,
  settings: RunSettings,
): Matcher {
  const roster = new Roster(classes, catalogue.limits);
  const handle = core.openMatcher(
    roster,
    { names: roster, capacities: roster.capacities },
    settings,
  );
  const arrive: Matcher["arrive"] = (likedBy) => {
    if (!Array.isArray(likedBy)) {
      throw new ClassmatchError(`arrive takes a list of agents, not ${quote(likedBy)}`);
    }
    const likers = Array.from(likedBy, (agent) => roster.numberOf(agent, () => "arrive"));
    return nameShares(core.arrive(handle, likers), roster.agents);
  };
  // The function is watched, not the object, since a caller may keep `arrive` alone.
  abandoned.register(arrive, handle);
  return { arrive };
}
