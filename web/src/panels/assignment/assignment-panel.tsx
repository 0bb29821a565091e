import {
  checkFileSize,
  headline,
  type Overview,
  whatWouldHelp,
  worstClassSentence,
} from "../../../../wasm/src/page.js";
import { complain } from "../../state/notice.js";
import { shows } from "../../state/parts.js";
import { algorithmInfo, change, family, sceneField, showInstance } from "../../state/scene.js";
import { useWork } from "../../state/work.js";
import { Outcome } from "../../ui/outcome.js";
import { Term } from "../../ui/term.js";
import { fileOnShow } from "../data/draft.js";
import { FileLink } from "../data/open-file.js";
import { AuditTable, ChoiceChart, ClassTable } from "./figures.js";
import { List } from "./list.js";
import { TakeAway } from "./take-away.js";
import { assignment, auditedFile, openAudit } from "./tasks.js";
import "./assignment.css";

const bestList = { algorithm: "hindsight", order: "given" } as const;

async function auditFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    openAudit({ name: file.name, content: new Uint8Array(await file.arrayBuffer()) });
  } catch (error) {
    complain(`Cannot read ${file.name}`, error);
  }
}

/** Says how the assignment was made, and offers the best one if this is another. */
function Origin({ overview: { whole, report } }: { overview: Overview }) {
  const { algorithm, order, seed } = report;
  const { name } = algorithmInfo(algorithm);
  if (algorithm === "hindsight" && order !== "iid") {
    return (
      <p class="hint">
        This is the best assignment in <Term>hindsight</Term>, which is our addition to the paper.
        Where several lists are equally good, <Term>seed</Term> {seed} chose one.{" "}
        <button
          type="button"
          class="quiet link"
          onClick={() => change({ seed: (seed + 1) % 2 ** 32 })}
        >
          Draw the ties again
        </button>
      </p>
    );
  }
  return (
    <p class="actions who-origin">
      <span>
        {order === "iid" &&
          "The items were drawn at random, so their counts are not the listed ones. "}
        {!whole && <b>These are shares of items, not a list that people can use. </b>}
        {!whole && `${name} splits each item among several agents. `}
        {whole &&
          algorithm !== "hindsight" &&
          `This is one run of ${name}, which decides each item before it sees the next. `}
        {family.value?.nature !== "adaptive" && (
          <>
            If all the items are known in advance, <Term>hindsight</Term> gives the best list.
          </>
        )}
      </span>
      {family.value?.nature !== "adaptive" && (
        <button
          type="button"
          class={whole ? undefined : "primary"}
          onClick={() => change(bestList)}
        >
          Use hindsight
        </button>
      )}
    </p>
  );
}

/** A file seldom says how many places there are, so this says what was assumed and where to change it. */
function Limits({ overview: { hasCapacities, names, report } }: { overview: Overview }) {
  if (!fileOnShow.value || !shows("data")) return null;
  const assumed = [
    !hasCapacities && "Each agent can take one item. ",
    report.size.items === names.items.length && "Each item has one place. ",
  ];
  return (
    <p class="hint who-limits">
      {assumed}
      <button type="button" class="quiet link" onClick={() => change({ panel: "data" })}>
        Change the capacities or the numbers of places
      </button>
    </p>
  );
}

function Body({ own, best }: { own: Overview; best?: Overview }) {
  return (
    <>
      <div class="actions">
        <h2 class="minor who-headline">{headline(own)}</h2>
        {!best && <TakeAway overview={own} stale={!!assignment.shown?.stale} />}
      </div>
      {!best && <Origin overview={own} />}
      <Limits overview={own} />
      {own.notes.map((note) => (
        <p key={note} class="who-origin">
          {note}
        </p>
      ))}
      <div class="who-columns">
        <div class="stack">
          {best && <AuditTable own={own} best={best} />}
          <ChoiceChart overview={own} />
          <h3>How the classes fared</h3>
          <p>{worstClassSentence(own)}</p>
          <ClassTable overview={own} />
          <h3>What would help</h3>
          <p class="who-help">{whatWouldHelp(own).join(" ")}</p>
        </div>
        <List overview={own} />
      </div>
    </>
  );
}

export function AssignmentPanel() {
  useWork(assignment);
  const file = auditedFile();
  const source = sceneField("source");
  return (
    <>
      {file && (
        <p class="actions who-origin">
          <span>
            This is the audit of your own assignment, <b>{file.name}</b>.
          </span>
          <button type="button" onClick={() => openAudit(undefined)}>
            Close the audit
          </button>
        </p>
      )}
      <Outcome of={assignment}>
        {(shown) =>
          "fault" in shown ? (
            <p role="alert" class="lacking">
              {shown.fault}
            </p>
          ) : (
            <Body {...shown} />
          )
        }
      </Outcome>
      <p class="hint who-more">
        <FileLink onFile={auditFile}>Audit your own assignment…</FileLink> It is a table with a
        column of agents and a column of items.{" "}
        {"family" in source && (
          <>
            With no file of choices at hand, try{" "}
            <button
              type="button"
              class="quiet link"
              onClick={() => showInstance({ example: "clubs" }, bestList)}
            >
              an invented example of school clubs
            </button>
            .
          </>
        )}
      </p>
    </>
  );
}
