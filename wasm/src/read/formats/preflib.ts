// PrefLib: voters are agents, and like what they rank or put in the first category.
import { ClassmatchError, checkKnown, checkLimit, quote } from "../../common/error.js";
import { Conditions } from "../conditions.js";
import { visible } from "../decode.js";
import { eachLine, wholeNumber } from "../lines.js";
import { commonOptions, type Reading } from "../reading.js";
import { numbered, Relation } from "../relation.js";

/** "3,{1,4},{}" has three places, of one, two and no alternatives. */
function eachPlace(ballot: string, visit: (words: string[], place: number) => void): number {
  const next = /\s*(?:\{([^{}]*)\}|(\d+))\s*(?:,|$)/y;
  let place = 0;
  while (next.lastIndex < ballot.length) {
    const at = next.lastIndex;
    const found = next.exec(ballot);
    if (!found) {
      throw new ClassmatchError(`expected a number or a {group} at ${quote(ballot.slice(at))}`);
    }
    const inside = (found[1] ?? found[2]).trim();
    visit(inside ? inside.split(",") : [], ++place);
  }
  return place;
}

export function readPreflib(text: string, reading: Reading): Relation {
  reading.recognise("PrefLib", commonOptions);
  const relation = new Relation(reading);
  const facts = new Map<string, string>();
  let [voters, alternatives, statedVoters, categories] = [0, 0, 0, 0];
  let conditions: Conditions | undefined;
  /** The score of each place in a ballot, which is NaN for no like. */
  const scores: number[] = [];
  // Most files number their alternatives from 1, but some, such as the Polis data, from 0.
  const zero = /ALTERNATIVE NAME/i.test(text) ? /ALTERNATIVE NAME 0 *:/i : /^[^#\n]*[:,{] *0\b/m;
  const first = zero.test(text) ? 0 : 1;
  const category = (place: number) =>
    facts.get(`CATEGORY NAME ${place - Number(facts.has("CATEGORY NAME 0"))}`) ?? `${place}`;

  function readFact(content: string): void {
    const colon = content.indexOf(":");
    if (colon < 0) return;
    const [key, value] = [
      content.slice(1, colon).trim().toUpperCase(),
      content.slice(colon + 1).trim(),
    ];
    facts.set(key, value);
    if (key === "DATA TYPE") {
      checkKnown("data type", value.toLowerCase(), ["cat", "soi", "toi", "soc", "toc"]);
    }
    if (key === "NUMBER ALTERNATIVES") alternatives = wholeNumber(key, value);
    if (key === "NUMBER VOTERS") statedVoters = wholeNumber(key, value);
    if (key === "NUMBER CATEGORIES") categories = wholeNumber(key, value);
    relation.checkSides(statedVoters, alternatives);
  }

  const isCategorical = () => categories > 0 || facts.get("DATA TYPE")?.toLowerCase() === "cat";

  function startBallots(): Conditions {
    if (!alternatives || !(facts.has("DATA TYPE") || categories)) {
      throw new ClassmatchError("the header must give DATA TYPE and NUMBER ALTERNATIVES");
    }
    const names = numbered(Math.min(categories, 12)).map((place) => category(Number(place)));
    const { info } = reading;
    info.fields = [["rank", numbered(3)]];
    if (isCategorical()) info.fields.push(["category", names]);
    else reading.proposeRanks();
    const fields = info.fields.map(([name]) => name);
    return new Conditions(reading, fields, ".");
  }

  eachLine(visible(text), reading, (content) => {
    if (content[0] === "#") return conditions ? undefined : readFact(content);
    conditions ??= startBallots();
    const tests = conditions;
    const colon = content.indexOf(":");
    if (colon < 0) {
      throw new ClassmatchError(`expected a count of voters and a colon, not ${quote(content)}`);
    }
    const count = wholeNumber("a count of voters", content.slice(0, colon).trim());
    relation.checkSides(voters + count, alternatives);
    const liked: [alternative: number, score: number][] = [];
    const places = eachPlace(content.slice(colon + 1), (words, place) => {
      scores[place] ??=
        tests.any || place === 1 || !isCategorical()
          ? tests.scoreOf([`${place}`, category(place)])
          : Number.NaN;
      const score = scores[place];
      for (const word of words) {
        const alternative = wholeNumber("an alternative", word.trim(), first);
        if (alternative - first >= alternatives) {
          throw new ClassmatchError(`there is no alternative ${alternative} of ${alternatives}`);
        }
        if (!Number.isNaN(score)) liked.push([alternative - first, score]);
      }
    });
    if (categories && places !== categories) {
      throw new ClassmatchError(`expected ${categories} categories, not ${places}`);
    }
    checkLimit(relation.likes + count * liked.length, reading.limits.storedLikes, "stored likes");
    for (const end = voters + count; voters < end; voters++) {
      for (const [alternative, score] of liked) relation.add(voters, alternative, score);
    }
  });

  if (facts.has("NUMBER VOTERS") && voters !== statedVoters) {
    throw new ClassmatchError(
      `NUMBER VOTERS is ${statedVoters}, but the lines count ${voters}; is the file cut short?`,
    );
  }
  conditions?.finish(relation.likes);
  relation.describeSides("the voters", "the alternatives");
  const usual = isCategorical() ? " in the first category" : " that is ranked";
  reading.origins.like = `each alternative${conditions?.any ? conditions : usual}`;
  if (!conditions?.any) {
    const where = reading.name("where");
    if (isCategorical()) {
      reading.note(
        `Only the first category, ${quote(category(1))}, counts as a like. For more, set ${where} to a condition such as rank<=2.`,
      );
    } else if (relation.likes === voters * alternatives) {
      reading.note(
        `Every voter ranks, and so likes, everything. To be stricter, set ${where} to a condition such as rank<=3.`,
      );
    }
  }
  const numbers = Array.from({ length: alternatives }, (_, at) => `${at + first}`);
  const names = numbers.map((number) => facts.get(`ALTERNATIVE NAME ${number}`) || number);
  // Two agents cannot share a name.
  const clash = relation.swapped && new Set(names).size < alternatives;
  relation.nameSides(numbered(voters), clash ? numbers : names);
  return relation;
}
