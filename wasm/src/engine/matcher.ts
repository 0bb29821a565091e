import { ClassmatchError, quote } from "../common/error.js";
import type { Graph, Handle } from "../core/bindings.js";
import { forecastOn } from "../instance/forecast.js";
import { checkCopiesOf, checkPrefer, checkScores, Roster } from "../instance/json.js";
import type { Matcher, MatcherOptions } from "../model/types.js";
import { forecastFrom, settingsFrom } from "./arguments.js";
import type { Engine } from "./engine.js";
import { nameShares } from "./loaded-instance.js";

const abandoned = new FinalizationRegistry((handle: Handle<"matcher">) => handle.delete());

export function openMatcher(engine: Engine, classes: unknown, options: MatcherOptions): Matcher {
  const { core, catalogue } = engine;
  const settings = settingsFrom(engine, options, { prefer: "string", forecast: "object" });
  const prefer = checkPrefer(options.prefer);
  const forecast = forecastFrom(engine, options.forecast);
  const roster = new Roster(classes, catalogue.limits);
  const { classSizes, capacities } = roster;
  const none = new Uint32Array();
  const noItems = { offsets: new Uint32Array(1), likers: none, counts: none, phases: [] };
  const graph: Graph = { classSizes, capacities, prefer, ...noItems };
  const handle = core.openMatcher(
    graph,
    { names: roster, capacities },
    settings,
    forecast && forecastOn(roster, roster.agents, forecast),
  );

  const arrive: Matcher["arrive"] = (likedBy, item) => {
    if (!Array.isArray(likedBy)) {
      throw new ClassmatchError(`arrive takes a list of agents, not ${quote(likedBy)}`);
    }
    const likers = Array.from(likedBy, (agent) => roster.numberOf(agent, () => "arrive"));
    // Array's map and forEach pass an index here, when `arrive` is their callback.
    const { count, distinct, scores } = checkCopiesOf(typeof item === "object" ? item : {});
    checkScores({ likedBy, scores }, prefer, "the item");
    const shares = core.arrive(handle, { likers, count, distinct, scores: scores ?? [] });
    return nameShares(shares, roster.agents);
  };
  // The core's memory is freed when `arrive` is garbage-collected, since a caller may keep that
  // function without its object.
  abandoned.register(arrive, handle);
  return { arrive };
}
