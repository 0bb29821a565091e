// Turns what the core found into links and sentences.
import type { Settings } from "../core/bindings.js";
import type { RawWitness, SearchState, SmallInstance } from "../core/search-bindings.js";
import type { Engine } from "../engine/engine.js";
import { type Dataset, plainNames, toInstance } from "../instance/dataset.js";
import { pack } from "../link/data.js";
import { defaultScene, writeLink } from "../link/link.js";
import type { Source } from "../link/scene.js";
import type { FoundInstance, Witness } from "../model/search.js";
import { describeAttack } from "./attack.js";
import type { Facts } from "./sentences.js";
import { decisiveStep, summarizeStory, tellStory } from "./story.js";

const family = "gauntlet";

export function datasetOf({ classSizes, items }: SmallInstance): Dataset {
  const names = plainNames(classSizes);
  const offsets = [0];
  const likers: number[] = [];
  for (const bits of items) {
    likers.push(...[...names.agents.keys()].filter((agent) => (bits >>> agent) & 1));
    offsets.push(likers.length);
  }
  const graph = {
    classSizes,
    offsets: Uint32Array.from(offsets),
    likers: Uint32Array.from(likers),
    counts: items.map(() => 1),
    phases: [],
  };
  return { graph, names };
}

function sourceOf({ core, catalogue }: Engine, { candidate }: RawWitness): Source {
  if (!candidate.proportions) return { data: pack(toInstance(datasetOf(candidate.small))).data };
  const rows = catalogue.families.find(({ id }) => id === family)?.parameters ?? [];
  const defaults = new Map(rows.map((row) => [row.id, row.default]));
  const params = Object.entries(core.gauntletParameters(candidate));
  return {
    family,
    params: Object.fromEntries(params.filter(([id, value]) => value !== defaults.get(id))),
  };
}

/** The link opens after `step` arrivals, which by default is at the worst moment or at the end. */
export function foundInstance(
  engine: Engine,
  settings: Settings,
  raw: RawWitness,
  step = raw.measurement.envy?.arrival ?? null,
): FoundInstance {
  const { value, interval, trials, size, wasted, worstCefExact } = raw.measurement;
  const { catalogue } = engine;
  const scene = { ...defaultScene(catalogue), ...settings, ...(interval && { trials }) };
  return {
    value,
    ...(interval && { interval }),
    trials,
    link: writeLink({ ...scene, source: sourceOf(engine, raw), step, panel: "run" }, catalogue),
    size,
    wasted,
    ...(worstCefExact !== undefined && { worstCefExact }),
  };
}

/** The witness of a search that is done; undefined before that. */
export function witnessOf(
  engine: Engine,
  settings: Settings,
  { options, worst, small: [smallest] }: SearchState,
): Witness | undefined {
  const metric = engine.catalogue.metrics.find(({ id }) => id === options.goal);
  if (!metric || !worst?.observation || !smallest.observation) return undefined;
  const { order } = settings;
  const facts: Facts = { ...smallest, observation: smallest.observation, metric, order };
  const small = foundInstance(engine, settings, smallest, decisiveStep(facts));
  const large = worst.candidate.proportions && {
    ...foundInstance(engine, settings, worst),
    attack: describeAttack({ ...worst, observation: worst.observation, metric, order }),
  };
  return {
    ...(large ?? { ...small, attack: summarizeStory(facts) }),
    small: { ...small, story: tellStory(facts) },
  };
}
