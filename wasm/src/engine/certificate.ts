import type { Bindings, Handle, RunSettings } from "../core/bindings.js";
import type { Names } from "../instance/dataset.js";
import type { Certificate, Report } from "../model/types.js";

/**
 * Makes a report's certificate. Its marking scheme is for the pair of classes with the most envy at
 * the end, or for the first two classes if there is no envy.
 */
export function markedPair({ classes, cefAt }: Report): [number, number] {
  return cefAt ? [classes.indexOf(cefAt.envious), classes.indexOf(cefAt.envied)] : [0, 1];
}

export function certify(
  { core, handle, names }: { core: Bindings; handle: Handle<"instance">; names: Names },
  settings: RunSettings,
  report: Report,
): Certificate {
  const { delta, total, agents, items, tightest, marked } = core.dual(handle, settings);
  const certificate: Certificate = {
    delta,
    total,
    agents: Array.from(agents),
    items: Array.from(items),
    tightest: tightest ? { ...tightest, agent: names.agents[tightest.agent] } : null,
  };
  if (!marked || report.classes.length < 2) return certificate;
  const [i, j] = markedPair(report);
  const marking = core.marking(handle, settings, i, j);
  return {
    ...certificate,
    marking: { envious: names.classes[i], envied: names.classes[j], ...marking },
  };
}
