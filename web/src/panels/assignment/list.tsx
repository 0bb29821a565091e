import { useMemo, useState } from "preact/hooks";
import { areRanks, type Overview, scoreText } from "../../../../wasm/src/page.js";
import { amount, count } from "../../text/format.js";
import { Choice } from "../../ui/choice.js";
import { usePages } from "./pages.js";
import { classOf, rowsOf, search, type View } from "./rows.js";

const rowsPerPage = 15;
/** A row lists so many names, and so many more at each request. */
const namesPerRow = { first: 12, more: 200 };

interface EntriesProps {
  overview: Overview;
  view: View;
  entries: Uint32Array;
  ranks: boolean;
}

/** What one agent gets, or who gets one item. */
function Entries({ overview, view, entries, ranks }: EntriesProps) {
  const [most, setMost] = useState(namesPerRow.first);
  const { names, items, agents, amounts, scores, whole } = overview;
  const shown = Array.from(entries.subarray(0, most), (at, n) => {
    const share = amounts[at] < 0.001 ? "under 0.001" : amount(amounts[at], 3);
    const details = [
      whole ? amounts[at] > 1 && `× ${share}` : `share ${share}`,
      !Number.isNaN(scores[at]) && scoreText(scores[at], ranks),
    ].filter(Boolean);
    const item = names.items[items[at]];
    return (
      <span key={at}>
        {n > 0 && ", "}
        {view === "item" ? names.agents[agents[at]] : item}
        {details.length > 0 && <small> ({details.join(", ")})</small>}
      </span>
    );
  });
  return (
    <>
      {shown}{" "}
      {entries.length > most && (
        <button type="button" class="quiet link" onClick={() => setMost(most + namesPerRow.more)}>
          and {amount(entries.length - most)} more
        </button>
      )}
    </>
  );
}

export function List({ overview }: { overview: Overview }) {
  const [view, setView] = useState<View>("agent");
  const [text, setText] = useState("");
  const rows = useMemo(() => rowsOf(overview, view), [overview, view]);
  const found = useMemo(() => search(overview, view, rows, text), [rows, text]);
  const ranks = useMemo(() => areRanks(overview), [overview]);
  const { shown, buttons, toFirstPage } = usePages(found, rowsPerPage, `${view}s`);
  const { names, unfilled } = overview;
  const headings = view === "agent" ? ["Agent", "Class", "Gets"] : ["Item", "Empty", "Goes to"];
  return (
    <div class="stack">
      <div class="actions">
        <Choice<View>
          name="list-by"
          label="List"
          value={view}
          choices={[
            ["agent", "By agent"],
            ["item", "By item"],
          ]}
          onChange={(next) => {
            setView(next);
            toFirstPage();
          }}
        />
        <input
          type="search"
          aria-label="Search the list"
          placeholder="Search for a name"
          value={text}
          onInput={(event) => {
            setText(event.currentTarget.value);
            toFirstPage();
          }}
        />
      </div>
      <table class="who-list" aria-label={`Who gets what, by ${view}`}>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => {
            const entries = rows.entriesOf(row);
            return (
              <tr key={`${view} ${row}`}>
                <th scope="row">{(view === "agent" ? names.agents : names.items)[row]}</th>
                {view === "agent" ? (
                  <td>{names.classes[classOf(overview, row)]}</td>
                ) : (
                  <td class="lacking">{unfilled[row] > 0 && count(unfilled[row], "place")}</td>
                )}
                {entries.length > 0 ? (
                  <td>
                    <Entries overview={overview} view={view} entries={entries} ranks={ranks} />
                  </td>
                ) : (
                  <td class="lacking">{view === "agent" ? "nothing" : "nobody"}</td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      {!overview.whole && overview.report.size.items > names.items.length && (
        <p class="hint">
          Identical items that arrive in a row are listed as one item here, so a share adds up parts
          of all those copies.
        </p>
      )}
      <p class="hint" role="status">
        {found.length === 0 && text && "No agent, class or item in the list has this text."}
      </p>
      {buttons}
    </div>
  );
}
