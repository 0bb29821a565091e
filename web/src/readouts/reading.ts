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

function fairnessSentence({ report, outline }: Measured): string {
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
    return measure === "cef"
      ? "In the end no class envies another."
      : "No class ever envies another.";
  const phase =
    report.order === "given" ? outline.phases.findIndex(({ end }) => end === envy.arrival) : -1;
  const when =
    envy.arrival === report.size.items
      ? "In the end"
      : phase >= 0
        ? `When phase ${phase + 1} ends`
        : `After item ${amount(envy.arrival)}`;
  return `${when}, class ${envySentence(envy)}`;
}

/** With many different scores, only the best few are counted one by one. */
const scoresToList = 3;

function scoresSentence({ scores, usw }: Report): string {
  if (!scores || usw === 0) return "";
  const counts = scores.counts
    .slice(0, scoresToList)
    .map(({ score, placed }) => `${amount(rounded(placed))} with score ${amount(score)}`);
  const more = scores.counts.length > scoresToList ? ", and others" : "";
  return ` The mean score is ${amount(scores.mean)}: it gives out ${counts.join(", ")}${more}.`;
}

export function readingOf(measured: Measured): string {
  const { report } = measured;
  return `${welfareSentence(report)} ${fairnessSentence(measured)}${scoresSentence(report)}`;
}
