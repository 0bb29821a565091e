// What was understood of a file: counts, classes, notes and first rows.
import type { ComponentChildren } from "preact";
import type { Survey } from "../../../../wasm/src/page.js";
import { amount, count, shorten } from "../../text/format.js";
import { Scroller } from "../../ui/scroller.js";
import type { Outcome } from "../../worker/read.js";

const most = { classes: 10, columns: 8, letters: 28 };
const brief = (name: string) => shorten(name, most.letters);

function Sheet({ caption, children }: { caption: string; children: ComponentChildren }) {
  return (
    <Scroller label={caption}>
      <table class="sheet">
        <caption>{caption}</caption>
        {children}
      </table>
    </Scroller>
  );
}

function FirstRows({ columns, rows, chosen, itemColumns }: Survey) {
  const [agents, items] = chosen.swap ? ["item", "agent"] : ["agent", "item"];
  const roles = [
    [chosen.agentColumn, agents],
    [chosen.itemColumn, items],
    [chosen.classColumn, "class"],
    [chosen.timeColumn, "time"],
    [chosen.capacityColumn, "capacity"],
    [chosen.countColumn, "copies"],
  ];
  const roleOf = (name: string) => roles.find(([column]) => column === name)?.[1];
  // Where many columns of no use come first, some that hold likes must still be seen.
  const kept = [...columns.keys()].filter(
    (at) => at < most.columns || roleOf(columns[at]) || itemColumns.slice(0, 2).includes(at),
  );
  const isIdle = (at: number) =>
    itemColumns.length > 0 && !itemColumns.includes(at) && !roleOf(columns[at]);
  return (
    <Sheet caption={`First rows${kept.length < columns.length ? ", and first columns" : ""}`}>
      <tr>
        {kept.map((at) => (
          <th key={at} scope="col" class={isIdle(at) ? "idle" : undefined}>
            {brief(columns[at])}
            {roleOf(columns[at]) !== columns[at].toLowerCase() && (
              <small>{roleOf(columns[at])}</small>
            )}
          </th>
        ))}
      </tr>
      {rows.map((cells, row) => (
        <tr key={row}>
          {kept.map((at) => (
            <td key={at} class={isIdle(at) ? "idle" : undefined}>
              {brief(cells[at] ?? "")}
            </td>
          ))}
        </tr>
      ))}
    </Sheet>
  );
}

function FirstArrivals({ first }: NonNullable<Outcome["summary"]>) {
  return (
    <Sheet caption="First arrivals">
      <tr>
        <th scope="col">Item</th>
        <th scope="col">Liked by</th>
      </tr>
      {first.map(({ name, likedBy, more }, item) => (
        <tr key={item}>
          <td>{brief(name)}</td>
          <td class="likers">
            {likedBy.map(brief).join(", ") || "nobody"}
            {more > 0 && <span class="hint"> and {amount(more)} more</span>}
          </td>
        </tr>
      ))}
    </Sheet>
  );
}

export function Preview({ survey, summary }: Pick<Outcome, "survey" | "summary">) {
  const classes = summary?.classes ?? [];
  const named = classes
    .slice(0, most.classes)
    .map(({ name, size }) => `${brief(name)} (${amount(size)})`);
  return (
    <>
      <div role="status">
        {summary && (
          <p class="data-counts">
            <b>
              {count(summary.agents, "agent")} · {count(summary.items, "item")} ·{" "}
              {count(summary.likes, "like")}
            </b>
            <br />
            {count(classes.length, "class", "classes")}: {named.join(", ")}
            {classes.length > named.length && ", …"}
          </p>
        )}
        {summary && <p class="hint data-account">{survey.account.join(" ")}</p>}
        {summary &&
          survey.notes.map((note) => (
            <p key={note} class="data-note">
              {note}
            </p>
          ))}
      </div>
      <div class="sheets">
        {survey.rows.length > 0 && <FirstRows {...survey} />}
        {summary && <FirstArrivals {...summary} />}
      </div>
    </>
  );
}
