import { type Report, shortfalls } from "../../../../wasm/src/page.js";
import { shortName } from "../../plot/marks/guarantees.js";
import { comparison, rivals } from "../../state/overlays.js";
import { result } from "../../state/results.js";
import { algorithmInfo, family, sceneField } from "../../state/scene.js";
import { amount, percent } from "../../text/format.js";
import { Stopped } from "../../ui/outcome.js";
import { Scroller } from "../../ui/scroller.js";
import { chooseAlgorithm } from "../rule/draft.js";

const columns = [
  { name: "uswRatio", promise: "usw", title: "Welfare" },
  { name: "worstCef", promise: "cef", title: "Fairness, worst" },
  { name: "cef", promise: "cef", title: "Fairness, end" },
  { name: "cef1", promise: "cef1", title: "Up to one item" },
  { name: "cprop", promise: "cprop", title: "Fair share" },
] as const;

function Cell({ name, promise, report }: (typeof columns)[number] & { report?: Report }) {
  const value = report?.[name];
  const promised = report?.guarantee[promise];
  const interval = name === "cef1" ? undefined : report?.intervals?.[name];
  const below = report && shortfalls(report).find(({ figure }) => figure === name);
  return (
    <td title={interval && `95% interval: ${interval.map((limit) => percent(limit)).join(" to ")}`}>
      {report ? value !== undefined && `${interval ? "≈ " : ""}${percent(value)}` : "…"}
      <small>
        {promised ? `${below ? "<" : "≥"} ${percent(promised)}` : ""}
        {below && (below.noise ? ", by noise" : ", beyond noise")}
      </small>
    </td>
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
      <p class="hint">
        {target && (
          <b class="built-against">
            This instance was built against {target}, and not against the others. Choose one to have
            it built against that.{" "}
          </b>
        )}
        Every algorithm on this one instance, with its promise in grey.
        {trials &&
          ` Figures marked ≈ are estimates; those of other algorithms rest on ${amount(trials)} trials.`}{" "}
        “Up to one item” (CEF1) first takes the best item out of the envied bundle. OCS, online
        correlated selection, rounds shares to whole items.
      </p>
      {comparison.stopped && <Stopped task={comparison} />}
      <Scroller label="All algorithms">
        <table class="comparison" data-stale={shown?.stale ? "" : undefined}>
          <thead>
            <tr>
              <th scope="col">Algorithm</th>
              {columns.map(({ name, title }) => (
                <th key={name} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rivals().map((info) => {
              const own = info.id === sceneField("algorithm");
              const report =
                (own && result.current?.report) ||
                reports.find(({ algorithm }) => algorithm === info.id);
              return (
                <tr key={info.id} aria-current={own}>
                  <th scope="row">
                    <button type="button" class="quiet" onClick={() => chooseAlgorithm(info.id)}>
                      {shortName(info)}
                    </button>
                  </th>
                  {columns.map((column) => (
                    <Cell key={column.name} {...column} report={report} />
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}
