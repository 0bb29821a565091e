// The result in sentences that give its numbers.
import type { Report } from "../../../wasm/src/page.js";
import type { Measured } from "../compute/measure.js";
import { algorithmInfo, sceneField } from "../state/scene.js";
import { envySentence, rounded } from "../text/envy.js";
import { amount, count, shorten } from "../text/format.js";

function welfareSentence({ algorithm, usw, opt, wasted, size, intervals }: Report): string {
  const [given, possible, waste] = [usw, opt, wasted].map(rounded);
  if (!algorithmInfo(algorithm).online)
    return `Knowing all ${count(size.items, "item")} in advance, hindsight gives out ${amount(given)}.`;
  const sentence = `${intervals ? "On average the" : "The"} algorithm gives out ${count(given, "item")}, where hindsight could give out ${amount(possible)}.`;
  return waste > 0 ? `${sentence} It wastes ${amount(waste)}.` : sentence;
}

/** Describes the class that holds the smallest part of its fair share. */
function fairShareSentence({ classes, classValues, propShares }: Report): string {
  const parts = propShares.map((share, i) => (share > 0 ? classValues[i] / share : Infinity));
  const i = parts.indexOf(Math.min(...parts));
  if (parts[i] >= 1 - 1e-9) return "Every class holds at least its fair share.";
  return `Class ${shorten(classes[i], 40)} holds ${count(rounded(classValues[i]), "item")}, and could use ${amount(rounded(propShares[i]))} if every item were split equally.`;
}

function momentOf({ report, outline }: Measured, arrival: number): string {
  if (arrival === report.size.items) return "In the end";
  if (report.order !== "given") return `After ${count(arrival, "arrival")}`;
  const phase = outline.phases.findIndex(({ end }) => end === arrival);
  return phase >= 0 ? `When phase ${phase + 1} ends` : `After item ${amount(arrival)}`;
}

function fairnessSentence(measured: Measured): string {
  const { report } = measured;
  const measure = sceneField("x");
  if (report.size.classes === 1) return "With one class there is nobody to envy.";
  if (measure === "cprop") return fairShareSentence(report);
  const [at, values] =
    measure === "cef"
      ? [report.cefAt, report.cefValues]
      : [report.worstCefAt, report.worstCefValues];
  const envy = at && values && { ...at, ...values };
  if (!envy && report.intervals) return "The trials show no envy between classes.";
  if (!envy)
    return measure === "cef" || !algorithmInfo(report.algorithm).online
      ? "In the end no class envies another."
      : "No class ever envies another.";
  return `${momentOf(measured, envy.arrival)}, class ${envySentence(envy)}`;
}

/** The core lists the scores from best to worst. */
function scoresSentence({ scores }: Report): string {
  if (!scores?.counts.length) return "";
  const [{ score, placed }] = scores.counts;
  return ` The mean score is ${amount(scores.mean)}, with ${count(rounded(placed), "item")} given out at the best score, ${amount(score)}.`;
}

export function readingOf(measured: Measured): string {
  const { report } = measured;
  return `${welfareSentence(report)} ${fairnessSentence(measured)}${scoresSentence(report)}`;
}
