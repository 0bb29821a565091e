import { useState } from "preact/hooks";
import { estimated, result } from "../../state/results.js";
import { sceneField } from "../../state/scene.js";
import { useWork } from "../../state/work.js";
import { percent } from "../../text/format.js";
import { Outcome } from "../../ui/outcome.js";
import { Scroller } from "../../ui/scroller.js";
import { tableLimits } from "../../worker/table-limits.js";
import { Board } from "./board.js";
import { addClass, agentsOf, newGame, withItems } from "./edits.js";
import { board, earlier, onBoard, play, undo } from "./game.js";

const rules =
  "You decide who likes each item, and the algorithm must answer at once. How low can you push its welfare, or its fairness?";

function Score() {
  const report = result.shown?.value.report;
  if (!report) return null;
  const promise = (promised?: number) =>
    promised === undefined ? "no promise" : `promised ${percent(promised)}`;
  return (
    <p role="status" data-stale={result.shown?.stale ? "" : undefined}>
      Welfare <b>{percent(report.uswRatio)}</b> ({promise(report.guarantee.usw)}), fairness{" "}
      <b>{percent(report.worstCef)}</b> ({promise(report.guarantee.cef)}).
    </p>
  );
}

export function AdversaryPanel() {
  useWork(board);
  const instance = onBoard();
  const [chosen, setChosen] = useState<readonly string[]>();
  const restart = () => {
    setChosen(undefined);
    play(newGame);
  };
  if (instance === undefined) return <Outcome of={board}>{() => null}</Outcome>;
  if (instance === null) {
    return (
      <>
        <p class="reading">{rules}</p>
        <p class="actions">
          <button type="button" class="primary" onClick={restart}>
            Start a game
          </button>
          <span class="hint">
            The present instance is too large to edit: the board holds {tableLimits.agents} agents
            and {tableLimits.items} items.
          </span>
        </p>
      </>
    );
  }

  const agents = agentsOf(instance);
  const next = agents.filter((agent) => chosen?.includes(agent) ?? true);
  return (
    <>
      <p class="reading">{rules}</p>
      <Scroller label="Who likes what, and what they got">
        <Board instance={instance} next={next} setNext={setChosen} />
      </Scroller>
      <p class="actions">
        <button
          type="button"
          class="primary"
          disabled={instance.items.length >= tableLimits.items}
          onClick={() => play(withItems(instance, [...instance.items, { likedBy: next }]))}
        >
          Send the item
        </button>
        <button type="button" disabled={earlier.value.length === 0} onClick={undo}>
          Undo
        </button>
        <button
          type="button"
          disabled={agents.length >= tableLimits.agents}
          onClick={() => play(addClass(instance))}
        >
          Add a class
        </button>
        <button type="button" onClick={restart}>
          New game
        </button>
      </p>
      <Score />
      <p class="hint">
        {sceneField("order") !== "given"
          ? "The numbers are averages over random orders, so you choose the items but not their turn. A true adversary has them arrive as given."
          : estimated.value
            ? "The numbers are expectations. Seeing the coins would be cheating: you could then offer each item only to agents already taken, and hold any algorithm to half. The promise is against an opponent who knows the rule, not the luck."
            : "Each number is what an agent got; click any cell to change that like. Try offering later items only to the fullest agents."}
      </p>
    </>
  );
}
