// The proof of the algorithm's promise, with the numbers of the present run.
import { useState } from "preact/hooks";
import { Task } from "../../compute/task.js";
import { openJob } from "../../state/results.js";
import { algorithmInfo, sceneField } from "../../state/scene.js";
import { oneJob, useWork } from "../../state/work.js";
import { amount, count, shorten } from "../../text/format.js";
import { Outcome } from "../../ui/outcome.js";
import { Term } from "../../ui/term.js";
import type { Job } from "../../worker/job.js";
import type { Like, Proof } from "../../worker/proof.js";
import { TrySmall } from "../small-instance.js";
import { LikesTable } from "./likes-table.js";
import { DistinctItems, OtherArguments } from "./other-arguments.js";
import { Steps } from "./steps.js";

const proof = new Task(
  "the proof",
  () => (algorithmInfo(sceneField("algorithm")).certified ? openJob() : undefined),
  oneJob((worker, job: Job) => worker.proof(job, algorithmInfo(job.algorithm).randomized)),
);

function Marks({ marking, trials }: { marking: NonNullable<Proof["marking"]>; trials: number }) {
  const [envious, envied] = [marking.envious, marking.envied].map((name) => shorten(name, 24));
  return (
    <div class="stack">
      <h2 class="minor">Why it is fair</h2>
      <p class="reading">
        As the items arrive, the proof marks some of them and some agents of class {envious}.
        Whenever an agent of class {envious} likes an item that class {envied} holds, the agent or
        the item is marked. So class {envious} could use at most as many of those items as there are
        marks. For each mark, it gets at least γ/2 items on average, so fairness is at least γ/2.
      </p>
      <p class="hint">
        Over {count(trials, "trial")} there were {amount(marking.marks)} marks on average, and class{" "}
        {envious} held {count(marking.value, "item")}.{" "}
        {marking.uncovered === 0
          ? "Every such like had a mark."
          : `${count(marking.uncovered, "such like")} had no mark.`}
      </p>
    </div>
  );
}

/**
 * The like to start with. The idea shows best where both dual values are large and the slack is
 * small. Estimated slacks are left out of the choice, since the smallest would be mostly noise.
 */
function clearestLike({ likes, estimated }: Proof): Like {
  const smallerValue = (like: Like) => Math.min(like.agentValue, like.itemValue);
  const shared = likes.filter((like) => smallerValue(like) > 0.1);
  const candidates = shared.length > 0 ? shared : likes;
  if (estimated) return candidates[0];
  return candidates.reduce((best, like) => (like.slack < best.slack - 1e-9 ? like : best));
}

function Argument({ dual, ranked }: { dual: Proof; ranked: boolean }) {
  const [picked, pick] = useState<Like>();
  const { likes, marking, trials } = dual;
  if (likes.length === 0) return <p>Nobody likes anything here, so there is nothing to prove.</p>;
  const like =
    likes.find(({ item, agent }) => item === picked?.item && agent === picked.agent) ??
    clearestLike(dual);
  return (
    <>
      <p class="actions">
        <label for="like">
          Why is welfare never below the <Term>promise</Term>? Follow the proof on one like:
        </label>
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
        {!dual.allLikes && <TrySmall />}
      </p>
      {dual.threshold !== sceneField("gamma") &&
        !algorithmInfo(sceneField("algorithm")).usesGamma && (
          <p class="hint">
            This algorithm ignores the slider. In its proof, γ is {dual.threshold}.
          </p>
        )}
      <Steps dual={dual} like={like} ranked={ranked} />
      {marking && dual.threshold > 0 && <Marks marking={marking} trials={trials} />}
      {dual.allLikes && (
        <>
          <p class="hint">
            Each cell is the slack of one like.{" "}
            {dual.estimated
              ? "These are averages, so sampling noise can take one a little below 0. Choose a cell to see its interval."
              : "Those with no slack are bold, and the grey number beside a name is its dual value."}
          </p>
          <LikesTable likes={likes} chosen={like} choose={pick} exact={!dual.estimated} />
        </>
      )}
    </>
  );
}

export function WhyPanel() {
  useWork(proof);
  const algorithm = algorithmInfo(sceneField("algorithm"));
  if (!algorithm.certified) return <OtherArguments algorithm={algorithm} />;
  return (
    <Outcome of={proof}>
      {(dual, job) =>
        dual ? (
          <Argument dual={dual} ranked={algorithmInfo(job.algorithm).randomized} />
        ) : (
          <DistinctItems algorithm={algorithm} />
        )
      }
    </Outcome>
  );
}
