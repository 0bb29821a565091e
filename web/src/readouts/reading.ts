import type { Measured } from "../compute/measure.js";
import { sceneField } from "../state/scene.js";
import { amount, count, percent, shorten } from "../text/format.js";

function fairnessSentence({ report, outline }: Measured): string {
  const x = sceneField("x");
  if (report.size.classes === 1) return "With one class there is nobody to envy.";
  if (x === "cprop")
    return `Every class has at least ${percent(report.cprop, 0)} of its fair share.`;
  const at = x === "cef" ? report.cefAt : report.worstCefAt;
  if (!at)
    return x === "cef" && !report.intervals
      ? "In the end no class envies another."
      : "No class was seen to envy another.";
  const phase =
    report.order === "given" ? outline.phases.findIndex(({ end }) => end === at.arrival) : -1;
  const when =
    at.arrival === report.size.items
      ? "In the end"
      : phase >= 0
        ? `When phase ${phase + 1} ends`
        : `After item ${amount(at.arrival)}`;
  const [envious, envied] = [at.envious, at.envied].map((name) => shorten(name, 40));
  return `${when}, class ${envious} has ${percent(report[x], 0)} of what it could make of class ${envied}’s items.`;
}

/** The result in words. */
export function readingOf(measured: Measured): string {
  const { usw, opt, intervals } = measured.report;
  const given = count(Number(usw.toFixed(usw < 100 ? 2 : 0)), "item");
  return `${intervals ? "On average it" : "It"} hands out ${given}; hindsight could place ${amount(opt, opt < 100 ? 2 : 0)}. ${fairnessSentence(measured)}`;
}
