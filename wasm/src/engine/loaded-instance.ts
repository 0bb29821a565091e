// An instance held in the core, with its names. It turns the core's numbers into named results.

import type {
  Assignment,
  Handle,
  Outline,
  RawEnvy,
  RawReport,
  RawShares,
  RunSettings,
} from "../core/bindings.js";
import type { Core } from "../core/core.js";
import { type Names, plainNames, toInstance } from "../instance/dataset.js";
import { idOf } from "../model/rule-id.js";
import type { Agent, Envy, Extras, Instance, Report, Share } from "../model/types.js";
import { certify } from "./certificate.js";
import { settingsOf } from "./settings.js";

export function nameShares(
  { agents, amounts }: RawShares,
  names: readonly string[],
  begin = 0,
  end = agents.length,
): Share[] {
  const shares: Share[] = [];
  for (let at = begin; at < end; at++)
    shares.push({ agent: names[agents[at]], share: amounts[at] });
  return shares;
}

export class LoadedInstance {
  readonly outline: Outline;
  readonly names: Names;

  constructor(
    readonly core: Core,
    readonly handle: Handle<"instance">,
    names?: Names,
  ) {
    this.outline = core.outline(handle);
    this.names = names ?? plainNames(this.outline.classSizes);
  }

  instance(): Instance<Agent> {
    return toInstance({ graph: this.core.graph(this.handle), names: this.names });
  }

  /** The report of a single exact run, or undefined if the algorithm or the order is random. */
  exact(settings: RunSettings): Report | undefined {
    const raw = this.core.exact(this.handle, settings);
    return raw && this.name(raw, settings);
  }

  report(settings: RunSettings, extras: Extras = {}): Report {
    const raw = this.core.report(this.handle, settings);
    const report = this.name(raw, settings);
    if (extras.details) {
      report.loads = Array.from(raw.loads);
      report.assignment = [...this.sharesOf(this.core.assignment(this.handle, settings))];
    }
    if (extras.certificate) report.certificate = certify(this, settings, report);
    return report;
  }

  /** Lists the first trial's shares, one item after another. */
  *sharesOf({ offsets, shares, lost }: Assignment): Generator<Share[]> {
    for (let index = 0; index < lost.length; index++) {
      yield nameShares(shares, this.names.agents, offsets[index], offsets[index + 1]);
    }
  }

  name({ loads: _, trials, ...raw }: RawReport, settings: RunSettings): Report {
    const classes = [...this.names.classes];
    const envy = (at: RawEnvy): Envy | null =>
      at && { arrival: at.arrival, envious: classes[at.envious], envied: classes[at.envied] };
    return {
      ...settingsOf(settings),
      algorithm: idOf(settings.algorithm),
      trials,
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
