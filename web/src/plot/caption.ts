// The sentences under the plot. Above all, they say why a result does not contradict the bound.
import type { Report } from "../../../wasm/src/page.js";
import { grow, growing, stopGrowing } from "../state/growth.js";
import { shows } from "../state/parts.js";
import { alphaFollows, catalogue, change, family, sceneField } from "../state/scene.js";
import { startStress } from "../state/stress.js";
import { percent } from "../text/format.js";
import { promiseFor } from "./canvas.js";
import type { Drawing } from "./drawing.js";
import { ceilingAt } from "./marks/bounds.js";
import { promiseIsWeaker, shortName } from "./marks/guarantees.js";

export interface Caption {
  text: string;
  action?: { label: string; act(): void };
}

function ofAllInstances({ worst, measure, own, algorithmInfo }: Drawing): Caption {
  const corners = [worst?.corner ?? [], worst?.curves[0]?.points ?? []].flat();
  const hatched = corners.some(
    (corner) => corner.uswRatio > ceilingAt(catalogue, promiseFor(measure), corner[measure]),
  );
  const report = own?.value.report;
  const stressIt = () => {
    if (shows("hunt")) change({ panel: "hunt" });
    startStress();
  };
  return {
    action: sceneField("worst")
      ? { label: "Hide the worst cases", act: () => change({ worst: false, view: "all" }) }
      : { label: "Run the stress test", act: stressIt },
    text:
      report && promiseIsWeaker(report, algorithmInfo(report.algorithm))
        ? "These promises are proved for instances without distinct copies, so they do not cover the instance that you chose."
        : hatched
          ? "Orange marks the worst results found so far, which are not promises. A mark in the hatched area suggests that the search has missed harder instances."
          : "A promise holds on every instance, even the hardest. No algorithm that wastes nothing can make one in the hatched area.",
  };
}

function ofRandomOrder(report: Report, given?: Report): Caption {
  const [random, fixed] = [report, given].map((one) => (one ? percent(one.uswRatio) : "…"));
  return {
    text: `In a random order this instance gives welfare ${random}, and in its given order ${fixed}. The bound is for an order that an adversary picks.`,
    action: { label: "Use the given order", act: () => change({ order: "given" }) },
  };
}

/** The bound is proved with `two-phase`, on which EFTT approaches it as the instance grows. */
function ofPapersInstance(above: number): Caption {
  const source = sceneField("source");
  const { k, q } = "family" in source ? source.params : {};
  const gap = `${(100 * above).toFixed(1)} points above the red line`;
  return growing.value
    ? {
        text: `With ${k} classes, and ${q} agents in each small one, the dot is ${gap}.`,
        action: { label: "Stop growing", act: stopGrowing },
      }
    : {
        text: `The dot is EFTT’s result on this one instance, ${gap}. Larger instances of this kind are harder, and bring it down to the line.`,
        action: { label: "Grow the instance", act: grow },
      };
}

export function captionOf(drawing: Drawing): Caption {
  const { results, measure, algorithm, algorithmInfo } = drawing;
  if (!results) return ofAllInstances(drawing);
  const report = results.own?.value.report;
  if (!report) return { text: "" };
  const name = shortName(algorithm);

  if (!algorithm.online)
    return {
      text: `${name} sees all the items before it decides, so it is not online and the bound does not apply to it. It shows what was possible.`,
    };
  if (algorithm.needsForecast && !results.rivals)
    return {
      text: "The forecast here is the instance itself: the algorithm knows which items exist, but not their order. A real forecast is less exact, and may give less.",
    };
  if (promiseIsWeaker(report, algorithmInfo(report.algorithm)))
    return {
      text: `An agent may get only one copy of an item here. The paper’s proofs do not cover that, so ${name}’s usual promise is not drawn.`,
    };
  if (report.order !== "given") return ofRandomOrder(report, results.givenOrder?.value);
  if (results.runs)
    return {
      text: "Each pale dot is one trial, and the large dot is for all trials together. A promise is about the average, so a single trial can fall below it.",
    };

  const above = report.uswRatio - ceilingAt(catalogue, promiseFor(measure), report[measure]);
  const tight =
    family.value?.id === "two-phase" &&
    alphaFollows.value &&
    algorithm.id === "eftt" &&
    measure === "worstCef";
  if (tight && above > 0 && !results.rivals) return ofPapersInstance(above);

  if (results.trails)
    return {
      text: "Each line follows one algorithm on this instance as γ goes from 0 to 1. The line that lies highest at the fairness you need is the best choice here.",
    };
  const curvesHidden = drawing.window.welfare[0] > catalogue.bound[0];
  return {
    text: curvesHidden
      ? "These are results on one instance. The promises lie far below this view, because they must hold on the hardest instances too."
      : results.rivals
        ? "Each dot is one algorithm’s result on this instance. A promise must hold on the hardest instances too, so it lies lower."
        : above > 0
          ? "The dot is the result on this one instance. It lies above the red line because other instances are harder for this algorithm."
          : "The dot is the result on this one instance. A promise must hold on every instance, so this algorithm cannot promise more than the dot.",
    action: { label: "See all instances", act: () => change({ view: "all" }) },
  };
}
