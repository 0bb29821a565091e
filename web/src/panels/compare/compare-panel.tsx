import {
  type AlgorithmInfo,
  type MetricInfo,
  measures,
  type Report,
  ruleId,
  shortfalls,
} from "../../../../wasm/src/page.js";
import { trailTone } from "../../plot/marks/comparison.js";
import { shortName } from "../../plot/marks/guarantees.js";
import { comparison, rivals, withTrails } from "../../state/comparison.js";
import { result } from "../../state/results.js";
import { algorithmInfo, catalogue, change, family, sceneField } from "../../state/scene.js";
import { amount, percent } from "../../text/format.js";
import { Check } from "../../ui/choice.js";
import { Stopped } from "../../ui/outcome.js";
import { Scroller } from "../../ui/scroller.js";
import { Term, WithTerms } from "../../ui/term.js";
import { chooseAlgorithm } from "../rule/draft.js";
import { AdviceSection } from "./advice.js";
import "./compare.css";

const classOf = ({ id }: MetricInfo) =>
  id === "uswRatio" || measures.some((measure) => measure === id) ? undefined : "minor";

function Cell({ metric, report }: { metric: MetricInfo; report?: Report }) {
  const value = report?.[metric.id];
  const promised = metric.guarantee && report?.guarantee[metric.guarantee];
  const interval = metric.id === "cef1" ? undefined : report?.intervals?.[metric.id];
  const below = report && shortfalls(report, [metric]).at(0);
  return (
    <td
      class={classOf(metric)}
      title={interval && `95% interval: ${interval.map((limit) => percent(limit)).join(" to ")}`}
    >
      {!report ? "…" : value === undefined ? "–" : `${interval ? "≈" : ""}${percent(value)}`}
      <small>
        {promised ? `${below ? "<" : "≥"} ${percent(promised)}` : ""}
        {below && (below.noise ? ", by noise" : ", beyond noise")}
      </small>
    </td>
  );
}

/** Whether a rule splits items shows only when it runs, so nothing is said of that. */
function kindOf({ id, whole, online, ours }: AlgorithmInfo): string {
  if (id === ruleId) return "";
  return (
    (whole ? "whole items" : "splits items") + (online ? "" : ", not online") + (ours ? " †" : "")
  );
}

function Row({ info, report }: { info: AlgorithmInfo; report?: Report }) {
  const own = info.id === sceneField("algorithm");
  const shown = (own && result.current?.report) || report;
  return (
    <tr aria-current={own} class={info.online ? undefined : "offline"}>
      <th scope="row">
        <button type="button" class="quiet" onClick={() => chooseAlgorithm(info.id)}>
          {shortName(info)}
        </button>
        <small>{kindOf(info)}</small>
      </th>
      {catalogue.metrics.map((metric) => (
        <Cell key={metric.id} metric={metric} report={shown} />
      ))}
    </tr>
  );
}

function TrailChoices() {
  const chosen = sceneField("trails");
  const ids = withTrails().map(({ id }) => id);
  const toggle = (id: string, on: boolean) =>
    change({ trails: ids.filter((other) => (other === id ? on : chosen.includes(other))) });
  const all = ids.every((id) => chosen.includes(id));
  return (
    <div class="actions trail-choices">
      <b>Draw over all γ</b>
      {withTrails().map((info) => (
        <span key={info.id} class={trailTone(info.id, sceneField("algorithm"), catalogue)}>
          <Check
            label={shortName(info)}
            checked={chosen.includes(info.id)}
            onChange={(on) => toggle(info.id, on)}
          />
        </span>
      ))}
      <button type="button" class="quiet link" onClick={() => change({ trails: all ? [] : ids })}>
        {all ? "None" : "All"}
      </button>
    </div>
  );
}

export function ComparePanel() {
  const { shown } = comparison;
  const reports = shown?.value ?? [];
  const target =
    family.value?.nature === "adaptive" && shortName(algorithmInfo(sceneField("algorithm")));
  const trials = reports.find(({ intervals }) => intervals)?.trials;
  return (
    <>
      <TrailChoices />
      <p class="hint">
        {target && (
          <b class="built-against">
            This instance was built against {target}, and not against the others. Choose another
            algorithm to have it built against that one.{" "}
          </b>
        )}
        Each figure is a result on this instance at γ = {sceneField("gamma")}, with the algorithm’s{" "}
        <Term>promise</Term> under it.
        {trials && (
          <>
            {" "}
            ≈ marks an estimate, which for the other algorithms is from {amount(trials)}{" "}
            <Term>trials</Term>.
          </>
        )}{" "}
        Algorithms with † are ours, and not in the paper. <Term>OCS</Term> turns shares into{" "}
        <Term>whole</Term> items.
      </p>
      {comparison.stopped && <Stopped task={comparison} />}
      <Scroller label="All algorithms">
        <table class="comparison" data-stale={shown?.stale ? "" : undefined}>
          <thead>
            <tr>
              <th scope="col">Algorithm</th>
              {catalogue.metrics.map((metric) => (
                <th key={metric.id} scope="col" class={classOf(metric)} title={metric.definition}>
                  <WithTerms>{metric.name}</WithTerms>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rivals.value.map((info) => (
              <Row
                key={info.id}
                info={info}
                report={reports.find(({ algorithm }) => algorithm === info.id)}
              />
            ))}
          </tbody>
        </table>
      </Scroller>
      <AdviceSection />
    </>
  );
}
