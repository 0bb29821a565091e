import { useState } from "preact/hooks";
import { Summary } from "../../readouts/summary.js";
import { estimated } from "../../state/results.js";
import { algorithmInfo, change, sceneField } from "../../state/scene.js";
import { useWork } from "../../state/work.js";
import { Outcome } from "../../ui/outcome.js";
import { Scroller } from "../../ui/scroller.js";
import { Term } from "../../ui/term.js";
import { tableLimits } from "../../worker/table-limits.js";
import { Board } from "./board.js";
import { addClass, agentsOf, newGame, withItems } from "./edits.js";
import { board, earlier, onBoard, play, undo } from "./game.js";

function Rules() {
  return (
    <p class="reading">
      You are the <Term>adversary</Term>. You decide who likes each item, and the algorithm must
      give it away at once. How low can you push its <Term>welfare</Term> or its{" "}
      <Term>fairness</Term>?
    </p>
  );
}

function NeedsOnlineAlgorithm({ name }: { name: string }) {
  return (
    <>
      <p class="reading">
        You cannot play against {name}, because it waits until it has seen all the items. An{" "}
        <Term>adversary</Term> wins by watching each decision and then sending an item that makes it
        a mistake. That works only against an <Term>online</Term> algorithm.
      </p>
      <p class="actions">
        <button type="button" onClick={() => change({ algorithm: "greedy" })}>
          Play against Greedy
        </button>
      </p>
    </>
  );
}

export function AdversaryPanel() {
  useWork(board);
  const { online, name } = algorithmInfo(sceneField("algorithm"));
  return online ? <Game /> : <NeedsOnlineAlgorithm name={name} />;
}

function explanationOfNumbers(): string {
  if (algorithmInfo(sceneField("algorithm")).needsForecast)
    return "The numbers are averages over random choices. This algorithm takes all the items on the board as its forecast, so a new item can change its earlier decisions. To play against one that cannot look ahead, choose Guarded.";
  if (sceneField("order") !== "given")
    return "The numbers are averages over random orders, so you choose the items but not when they arrive. To choose that too, let the items arrive as given.";
  if (estimated.value)
    return "The numbers are averages over the algorithm’s random choices. Seeing those choices would be cheating: you could offer each item only to agents who are already full, and hold any algorithm to 50%. The promise holds against an adversary who knows the algorithm but not its random choices.";
  return "Each number is how much of the item the agent got. In the last row, click the cells to choose who likes the next item. Try offering later items only to the fullest agents.";
}

function Game() {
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
        <Rules />
        <p class="actions">
          <button type="button" class="primary" onClick={restart}>
            Start a game
          </button>
          <span class="hint">
            The present instance is too large to edit here, where the limit is {tableLimits.agents}{" "}
            agents and {tableLimits.items} items.
          </span>
        </p>
      </>
    );
  }

  const agents = agentsOf(instance);
  const next = agents.filter((agent) => chosen?.includes(agent) ?? true);
  return (
    <>
      <Rules />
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
      <Summary />
      <p class="hint">{explanationOfNumbers()}</p>
    </>
  );
}
