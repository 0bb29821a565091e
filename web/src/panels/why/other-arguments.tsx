// Why the algorithms that have no dual values keep their promises.
import { type AlgorithmInfo, ruleId } from "../../../../wasm/src/page.js";
import { change } from "../../state/scene.js";
import { Term } from "../../ui/term.js";

function HalfWelfare({ subject }: { subject: string }) {
  return (
    <>
      <h2 class="minor">Why welfare is at least 50%</h2>
      <p class="reading">
        {subject} never <Term>wastes</Term> an item. Take any pair of an agent and an item that{" "}
        <Term>hindsight</Term> forms. Either that item was given out, or that agent could not take
        it, because of an item that it had already received. So each item given out accounts for at
        most two of hindsight’s pairs: one with that item, and one with the agent who got it. That
        makes <Term>welfare</Term> at least 50%.
      </p>
    </>
  );
}

function Guard() {
  return (
    <>
      <h2 class="minor">Why it is fair (our argument, which is not in the paper)</h2>
      <p class="reading">
        Say that class A is passed over when class B gets an item that a free agent of A likes. The{" "}
        <Term>guard</Term> allows that only while A holds at least <Term>γ</Term> for each of B’s
        items that A likes, or while B holds no more than A. So if A holds V items, it was passed
        over at most V/γ + 1 times.
      </p>
      <p class="reading">
        Now take one of those items away from B, and let A use the rest of B’s items. Agents of A
        who could not take them when they came can use at most V. Every other item that A can use is
        one for which it was passed over. That makes at most V + V/γ items, so{" "}
        <Term>fairness up to one item</Term> is at least γ/(1 + γ), at every moment of every run.
      </p>
    </>
  );
}

function Hindsight() {
  return (
    <p class="reading">
      <Term>Hindsight</Term> sees all the items before it decides, so it can give out as many as
      possible. Among the ways to do so, it picks one that gives the poorest class the most, then
      the next poorest, and so on. If a class envied another by more than one item, an item could be
      moved to the poorer of the two at no loss. So <Term>welfare</Term> and{" "}
      <Term>fairness up to one item</Term> are both 100%, which no <Term>online</Term> algorithm can
      promise.
    </p>
  );
}

const guardedAlgorithms = ["guarded", "forecast"];

export function OtherArguments({ algorithm }: { algorithm: AlgorithmInfo }) {
  const subject =
    algorithm.id === ruleId
      ? "Nothing is proved of a rule that you write. But suppose that it"
      : algorithm.name;
  return (
    <>
      {algorithm.online ? <HalfWelfare subject={subject} /> : <Hindsight />}
      {guardedAlgorithms.includes(algorithm.id) && <Guard />}
      <p class="actions">
        <button type="button" onClick={() => change({ algorithm: "eftt" })}>
          See how EFTT promises more than 50%
        </button>
      </p>
    </>
  );
}

/** The paper's proofs assume that an agent with room can always take more of an item. */
export function DistinctItems({ algorithm }: { algorithm: AlgorithmInfo }) {
  return (
    <>
      <p class="reading">
        This instance has <Term>distinct</Term> items, of which an agent may take only one copy. The
        paper’s proof does not cover that limit, so a simpler argument has to do.
      </p>
      <HalfWelfare subject={algorithm.name} />
    </>
  );
}
