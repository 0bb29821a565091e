// Says how a result relates to the bound, where a reader could take the two for a contradiction.
import type { Report } from "../../../wasm/src/page.js";
import { boundInForce } from "../state/overlays.js";
import { shows } from "../state/parts.js";
import { algorithmInfo, catalogue } from "../state/scene.js";
import { percent } from "../text/format.js";
import { WithTerms } from "../ui/term.js";

type FiniteBound = NonNullable<ReturnType<typeof boundInForce>>;

/** The paper's proof limits welfare on its adaptive instance, but only under three conditions. */
function proofNote(report: Report, { alpha, finite, limit, applies }: FiniteBound): string {
  const unless = "The paper’s limit on welfare does not apply here, because";
  if (report.order !== "given")
    return `${unless} it needs the adversary’s order, and these items arrive in a random one.`;
  if (report.wasted > 0) return `${unless} this rule wastes items.`;
  if (!applies) return `${unless} this algorithm was less than ${percent(alpha, 0)} fair.`;
  const note = `The paper proves that an algorithm which is ${percent(alpha, 0)} fair gets at most ${percent(Math.min(finite, 1))} welfare here, and ${percent(limit)} as the instance grows.`;
  return report.uswRatio > finite && report.intervals
    ? `${note} A randomized algorithm that is fair only on average can escape that argument.`
    : note;
}

function aboveBoundNote({ algorithm, uswRatio, worstCef }: Report): string | undefined {
  const bound = catalogue.bound[Math.round(100 * worstCef)];
  if (uswRatio < bound + 0.001) return undefined;
  // The plot's caption explains the same.
  if (shows("plot")) return undefined;
  if (!algorithmInfo(algorithm).online)
    return "No online algorithm can promise this much. Hindsight does, because it knows the future.";
  return `This is one instance and not the worst case. No algorithm that is this fair and wastes nothing can promise more than ${percent(bound)} welfare on all instances.`;
}

export function BoundNote({ report }: { report: Report }) {
  const finiteBound = boundInForce();
  const note = finiteBound ? proofNote(report, finiteBound) : aboveBoundNote(report);
  return note ? (
    <p class="hint">
      <WithTerms>{note}</WithTerms>
    </p>
  ) : null;
}
