// A witness in a sentence.
import type { Graph } from "../core/bindings.js";
import type { GauntletParams, RawWitness } from "../core/search-bindings.js";
import { plainNames } from "../instance/dataset.js";

const some = (count: number, one: string, many = `${one}s`) =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
/** A share of so many agents, who are called `whole`. */
const part = (share: number, agents: number, whole: string) =>
  share === 1 ? whole : `${some(Math.round(share * agents), "agent")} of ${whole}`;

function gauntletActs(g: GauntletParams): string[] {
  const small = g.k - 1;
  const name = (i: number) => plainNames(new Uint32Array(g.k)).classes[g.front ? small - i : i];
  const [own, rival] = [
    small > 1 ? "the small classes" : `class ${name(0)}`,
    `class ${name(small)}`,
  ];
  const cast = `${small > 1 ? `${small} small classes` : own} (${some(g.q, "agent")}${small > 1 ? " each" : ""})`;
  const leavers = `${g.stairs ? "some agents" : "one agent"} fewer`;
  const who = g.probes ? ", always without the emptiest" : "";
  const narrowing =
    g.stairs === 1 ? "" : `, ${g.stairs ? "each batch" : "each"} for ${leavers}${who}`;
  const acts: string[] = [];

  if (g.decoys) {
    const decoys = `${some(g.decoys, "decoy")} in ${small > 1 ? "each small class" : own}`;
    acts.push(
      g.baits
        ? `${some(g.baits, "item")} of bait ${g.baits > 1 ? "show" : "shows"} ${decoys}, who like nothing else`
        : `${decoys} like nothing at all`,
    );
  }
  if (g.shared) {
    const how = [
      g.band
        ? `by ${some(g.band, "agent")} of ${small > 1 ? "each small class" : own} at a time`
        : "",
      g.taper && !g.band
        ? `while ${part(g.taper, small * g.q, g.taper === 1 ? `the agents of ${own}` : own)} gradually lose interest${g.probes ? ", the emptiest first" : ""}`
        : "",
      g.window ? `with ${rival} sending ${some(g.window, "agent")} at a time` : "",
    ];
    const liked = `${some(g.shared, "item is", "items are")} liked by ${cast} and by ${rival} (${some(g.large, "agent")})`;
    acts.push([liked, ...how.filter(Boolean)].join(", "));
  }
  if (g.depth) {
    const split = g.triangles > 1 ? `, in ${g.triangles} separate triangles` : "";
    const lost = g.shared ? "find them filled already" : "find the last ones filled already";
    acts.push(
      `items for only ${part(g.depth, small * g.q, g.shared ? own : cast)}${split}${narrowing}${split || narrowing ? "," : ""} ${lost}`,
    );
  }
  if (g.last) acts.push(`items for only ${part(g.last, g.large, rival)} do the same to that class`);
  return acts;
}

function sketchAct({ classSizes, counts, likers }: Graph): string {
  const agents = classSizes.reduce((sum, size) => sum + size);
  return `a hunt among small instances arranged ${some(likers.length, "like")} between ${some(counts.length, "item")} and ${some(agents, "agent")} in ${some(classSizes.length, "class", "classes")}, few enough to follow one by one`;
}

export function describeAttack(raw: RawWitness): string {
  const acts = "graph" in raw ? [sketchAct(raw.graph)] : gauntletActs(raw.params);
  let sentence = acts.join("; then ") || "no item arrives";
  if (raw.envy) {
    const { classes } = plainNames(new Uint32Array(raw.size.classes));
    const { arrival, envious, envied } = raw.envy;
    sentence += `; after ${some(arrival, "item")}, class ${classes[envious]} would rather have what class ${classes[envied]} holds`;
  }
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
}
