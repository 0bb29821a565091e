// What the plot says of itself: above all, why a result does not contradict the bound.

import { grow, growing, stopGrowing } from "../state/growth.js";
import { shows } from "../state/parts.js";
import { alphaFollows, catalogue, change, family, sceneField } from "../state/scene.js";
import { startStress } from "../state/stress.js";
import { percent } from "../text/format.js";
import { promiseFor } from "./canvas.js";
import type { Drawing } from "./drawing.js";
import { ceilingAt } from "./marks/bounds.js";

export interface Caption {
  text: string;
  action?: { label: string; act(): void };
}

function ofAllInstances({ worst, measure }: Drawing): Caption {
  const corners = [worst?.corner ?? [], worst?.curves[0]?.points ?? []].flat();
  const hatched = corners.some(
    (corner) => corner.uswRatio > ceilingAt(catalogue, promiseFor(measure), corner[measure]),
  );
  const stressIt = () => {
    if (shows("hunt")) change({ panel: "hunt" });
    startStress();
  };
  return {
    action: sceneField("worst")
      ? { label: "Hide the worst cases", act: () => change({ worst: false, view: "all" }) }
      : { label: "Find the worst case", act: stressIt },
    text: hatched
      ? "What a search found is no promise: the true worst case may be lower. In the hatched area, expect harder instances to exist."
      : "A promise holds on every instance. No algorithm that wastes nothing can promise a point in the hatched area.",
  };
}

export function captionOf(drawing: Drawing): Caption {
  const { results, measure, algorithm } = drawing;
  if (!results) return ofAllInstances(drawing);
  const report = results.own?.value.report;
  if (!report) return { text: "" };

  if (report.order !== "given") {
    const given = results.givenOrder?.value;
    const [random, fixed] = [report, given].map((one) => (one ? percent(one.uswRatio) : "…"));
    return {
      text: `The bound speaks of an order that an adversary picks. In a random order this instance gives welfare ${random}, and in its given order ${fixed}.`,
      action: { label: "Use the given order", act: () => change({ order: "given" }) },
    };
  }
  if (results.runs)
    return {
      text: "Fair on average is not fair in every run. The large point is the average on this one instance; the curves are about averages on all instances.",
    };

  const above = report.uswRatio - ceilingAt(catalogue, promiseFor(measure), report[measure]);
  const tight =
    family.value?.id === "two-phase" &&
    alphaFollows.value &&
    algorithm.id === "eftt" &&
    measure === "worstCef";
  if (tight && above > 0 && !results.rivals) {
    const source = sceneField("source");
    const { k, q } = "family" in source ? source.params : {};
    const gap = `${(100 * above).toFixed(1)} points above the bound`;
    return growing.value
      ? {
          text: `With k = ${k} classes of q = ${q} agents, the point lies ${gap}.`,
          action: { label: "Hold it here", act: stopGrowing },
        }
      : {
          text: `The point is one instance; the curves are about all. It lies ${gap} because this instance is finite: the bound is its limit as k and q grow.`,
          action: { label: "Watch it close in", act: grow },
        };
  }
  return {
    text:
      above > 0
        ? drawing.window.welfare[0] > catalogue.bound[0]
          ? "The curves lie far below this view. That is no contradiction: they are about all instances, and these are results on one."
          : "Above the bound, and no contradiction: the point is one instance, and the bound limits only what can be promised on all of them."
        : "The point is one instance; the curves are about all. What this algorithm can promise is no better than this point.",
    action: { label: "See all instances", act: () => change({ view: "all" }) },
  };
}
