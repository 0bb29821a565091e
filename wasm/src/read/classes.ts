// The classes of agents that no column gives one.
import { ClassmatchError, checkLimit } from "../common/error.js";
import { type Membership, numbered, type Relation } from "./relation.js";

export function dealt({ reading, agents }: Relation): Membership {
  const { deal = 1 } = reading.mapping;
  checkLimit(deal, reading.limits.classes, "classes");
  if (deal > agents.length) {
    throw new ClassmatchError(`${agents.length} agents cannot be dealt into ${deal} classes`);
  }
  if (reading.mapping.deal === undefined) {
    const ways = (["classColumn", "classes", "deal"] as const)
      .filter((way) => reading.survey.open.includes(way))
      .map((way) => reading.name(way));
    reading.note(
      `All agents are in one class, so fairness is trivial. To form classes, use ${ways.join(" or ")}.`,
    );
  } else reading.origins.class = "dealing in turn";
  return {
    names: deal === 1 ? ["All"] : numbered(deal).map((number) => `Group ${number}`),
    of: agents.map((_, agent) => agent % deal),
  };
}
