// The proof of the promise, told from one like. Each term is introduced before it is used.
import { useState } from "preact/hooks";
import { Task } from "../../compute/task.js";
import { openJob } from "../../state/results.js";
import { algorithmInfo, change, sceneField } from "../../state/scene.js";
import { oneJob, useWork } from "../../state/work.js";
import { amount, count, percent, shorten } from "../../text/format.js";
import { Outcome } from "../../ui/outcome.js";
import type { Job } from "../../worker/job.js";
import type { Like, Proof } from "../../worker/proof.js";
import { TrySmall } from "../small-instance.js";
import { Cover, figure, Potential, Slacks } from "./charts.js";
import formulas from "./formulas.tex";
import { LikesTable } from "./likes-table.js";

const proof = new Task(
  "the proof",
  () => (algorithmInfo(sceneField("algorithm")).certified ? openJob() : undefined),
  oneJob((worker, job: Job) => worker.proof(job, algorithmInfo(job.algorithm).coins)),
);

function Formulas({ names }: { names: string[] }) {
  const __html = names.map((name) => formulas[name]).join("");
  // Our own MathML, made at build time; no text of a user's comes near it.
  return <div class="formulas" dangerouslySetInnerHTML={{ __html }} />;
}

function Steps({ dual, like, ranked }: { dual: Proof; like: Like; ranked: boolean }) {
  const { agentName, itemName, agentKeeps, itemKeeps, slack, level } = like;
  const { tightest, delta } = dual;
  const onAverage = dual.trials > 1 ? " on average" : "";
  return (
    <div class="columns three steps">
      <div class="stack">
        <h2 class="minor">1. Split every gain</h2>
        <p class="reading">
          {ranked
            ? "Each match is worth 1. The agent keeps a part, g, that depends on its rank, and the item keeps the rest."
            : "Of each drop that an agent gets it keeps a part, g, that grows as it fills. The item keeps the rest."}{" "}
          {ranked ? `${agentName} keeps` : `Filled to ${percent(level, 0)}, ${agentName} has kept`}{" "}
          {figure(agentKeeps)}
          {onAverage}.
        </p>
        <Potential
          samples={dual.potential}
          threshold={dual.threshold}
          of={ranked ? "rank" : "load"}
          filled={ranked || dual.trials > 1 ? undefined : level}
        />
        <Formulas names={["low", "high"]} />
      </div>
      <div class="stack">
        <h2 class="minor">2. Every like is paid for</h2>
        <p class="reading">
          Add up what the two ends of the like keep. g is made so that{onAverage} the sum always
          reaches one amount, δ&nbsp;=&nbsp;{figure(delta, 3)}. What is over is the like’s{" "}
          <dfn>slack</dfn>, here {figure(slack)}.
        </p>
        <Cover agent={[agentName, agentKeeps]} item={[itemName, itemKeeps]} delta={delta} />
        <Formulas names={["edge"]} />
      </div>
      <div class="stack">
        <h2 class="minor">3. So welfare is at least {percent(delta)}</h2>
        <p class="reading">
          The best matching is {count(dual.opt, "like")} with no end in common, and each holds δ.
          But all that is kept is just the welfare: here {amount(dual.total)}.
        </p>
        <Slacks histogram={dual.histogram} />
        <Formulas names={["welfare"]} />
        {tightest && (
          <p class="hint">
            The tightest like has {figure(tightest.slack, 3)} to spare
            {tightest.interval &&
              ` (likely ${tightest.interval.map((limit) => figure(limit, 3)).join(" to ")})`}
            .
          </p>
        )}
      </div>
    </div>
  );
}

function Marks({ marking, trials }: { marking: NonNullable<Proof["marking"]>; trials: number }) {
  const [envious, envied] = [marking.envious, marking.envied].map((name) => shorten(name, 24));
  return (
    <div class="stack">
      <h2 class="minor">And why it is fair</h2>
      <p class="reading">
        As items arrive, the proof puts a <dfn>mark</dfn> on some of them and on some agents of
        class {envious}, so that every like between that class and class {envied}’s items has a
        marked end. Then {envious} can make no more of those items than there are marks, and each
        mark earns it γ/2 on average.
      </p>
      <p class="hint">
        In {count(trials, "trial")}, {amount(marking.marks)} marks on average left{" "}
        {count(marking.uncovered, "like")} of the envied items uncovered, and class {envious} got{" "}
        {amount(marking.value)}.
      </p>
    </div>
  );
}

/** A tight like of which both ends keep something shows the idea best. */
function tellingLike(likes: Like[]): Like {
  const both = likes.filter(({ agentKeeps, itemKeeps }) => Math.min(agentKeeps, itemKeeps) > 0.1);
  return (both.length > 0 ? both : likes).reduce((best, like) =>
    like.slack < best.slack - 1e-9 ? like : best,
  );
}

function Argument({ dual, ranked }: { dual: Proof; ranked: boolean }) {
  const [picked, pick] = useState<Like>();
  const { likes, marking, trials } = dual;
  if (likes.length === 0) return <p>Nobody likes anything here, so there is nothing to prove.</p>;
  const like =
    likes.find(({ item, agent }) => item === picked?.item && agent === picked.agent) ??
    tellingLike(likes);
  return (
    <>
      <p class="actions">
        <label for="like">The proof looks at one like at a time. Pick one:</label>
        <select
          id="like"
          value={likes.indexOf(like)}
          onChange={(event) => pick(likes[Number(event.currentTarget.value)])}
        >
          {likes.map(({ agentName, itemName }, n) => (
            <option key={n} value={n}>
              {agentName} likes {itemName}
            </option>
          ))}
        </select>
        {!dual.whole && <TrySmall />}
      </p>
      <Steps dual={dual} like={like} ranked={ranked} />
      {marking && <Marks marking={marking} trials={trials} />}
      {dual.whole && (
        <>
          <p class="hint">
            The slack of every like; those with none are bold. In grey, what each end keeps: the
            paper’s dual values.
            {trials > 1 && " These are plain means, so noise can take a slack a little below 0."}
          </p>
          <LikesTable likes={likes} chosen={like} choose={pick} />
        </>
      )}
    </>
  );
}

export function WhyPanel() {
  useWork(proof);
  const { certified, name, guarantees } = algorithmInfo(sceneField("algorithm"));
  if (certified)
    return (
      <Outcome of={proof}>
        {(dual, { algorithm }) => <Argument dual={dual} ranked={algorithmInfo(algorithm).coins} />}
      </Outcome>
    );
  return (
    <>
      <p class="reading">
        {guarantees.length > 0
          ? `${name} never wastes`
          : "Nothing is proved of a rule that you write. But suppose that it never wastes"}{" "}
        an item that a free agent likes. Then each pair in the best matching has its item or its
        agent taken, and welfare is at least 50%. To promise more takes a finer argument.
      </p>
      <p class="actions">
        <button type="button" onClick={() => change({ algorithm: "eftt" })}>
          See it for EFTT
        </button>
      </p>
    </>
  );
}
