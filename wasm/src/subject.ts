// An instance held in the core, with its names. It turns the core's numbers into named results.

import { certify } from "./certificate.js";
import type {
  Bindings,
  Handle,
  Outline,
  RawEnvy,
  RawReport,
  RawShares,
  RunSettings,
} from "./core/bindings.js";
import { type Names, plainNames, toInstance } from "./instance/dataset.js";
import { idOf } from "./rule/id.js";
import type { Agent, Envy, Extras, Instance, Report, Share } from "./types.js";

export function nameShares({ agents, amounts }: RawShares, names: readonly string[]): Share[] {
  return Array.from(agents, (agent, at) => ({ agent: names[agent], share: amounts[at] }));
}

export class Subject {
  readonly outline: Outline;
  readonly names: Names;

  constructor(
    readonly core: Bindings,
    readonly handle: Handle<"subject">,
    names?: Names,
  ) {
    this.outline = core.outline(handle);
    this.names = names ?? plainNames(this.outline.classSizes);
  }

  instance(): Instance<Agent> {
    return toInstance({ graph: this.core.graph(this.handle), names: this.names });
  }

  /** The report if one run is all there is: no coin was tossed, and the order is the given one. */
  exact(settings: RunSettings): Report | undefined {
    const report = this.report({ ...settings, trials: 1 });
    return report.intervals ? undefined : report;
  }

  report(settings: RunSettings, { details, certificate }: Extras = {}): Report {
    const { core, handle, names } = this;
    const raw = core.report(handle, settings);
    const report = this.name(raw, settings);
    if (details) {
      report.loads = Array.from(raw.loads);
      report.assignment = core
        .assignment(handle, settings)
        .map((shares) => nameShares(shares, names.agents));
    }
    if (certificate) report.certificate = certify(this, settings, report);
    return report;
  }

  name({ loads: _, trials, ...raw }: RawReport, settings: RunSettings): Report {
    const { algorithm, gamma, seed, order } = settings;
    const classes = [...this.names.classes];
    const envy = (at: RawEnvy): Envy | null =>
      at && { arrival: at.arrival, envious: classes[at.envious], envied: classes[at.envied] };
    return {
      algorithm: idOf(algorithm),
      gamma,
      seed,
      trials,
      order,
      classes,
      size: { ...this.outline.size },
      ...raw,
      classValues: Array.from(raw.classValues),
      optimistic: raw.optimistic.map((row) => Array.from(row)),
      propShares: Array.from(raw.propShares),
      cefAt: envy(raw.cefAt),
      worstCefAt: envy(raw.worstCefAt),
    };
  }
}
