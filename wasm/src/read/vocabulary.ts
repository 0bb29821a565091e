// The words that have a usual meaning in a cell or a heading. The readers know no others.
import { numberIn } from "./numbers.js";
import type { Role } from "./reading.js";

/** It is asked of millions of cells, so the first character decides where it can. */
export const isMissing = (cell: string) =>
  "-–—.nN".includes(cell.charAt(0)) && /^(|[-–—.]|n\/?a|nan|null|none)$/i.test(cell);

export const isSheetError = (cell: string) =>
  cell[0] === "#" && /^#(N\/A|NAME\?|(REF|VALUE|NUM|NULL|DIV\/0)!)$/.test(cell);

/** Whether the cell says yes or no. It is undefined for any other word. */
export function markOf(cell: string): boolean | undefined {
  if (isMissing(cell) || /^(no?|f|false|✗|☐)$/i.test(cell)) return false;
  if (/^(x|y|yes|ok|t|true|✓|✔|☑)$/i.test(cell)) return true;
  const number = numberIn(cell);
  return number === undefined ? undefined : number !== 0;
}

export const isWord = (cell: string) => markOf(cell) === undefined;

/** What people write in a form instead of a choice. */
export const isNonAnswer = (cell: string) =>
  /^\W*(no (\w+ )?(pref(erence)?|choice|answer|response|opinion|selection)s?|none of (these|them|the above)|(i )?(do(n['’]?t| not)|does(n['’]?t| not)) (mind|care|know|matter)|not (applicable|sure|interested)|(please )?(select|choose)( one)?|blank|nothing|undecided|any(thing)?|egal|keine (angabe|wahl|präferenz)|sans préférence)\W*$/i.test(
    cell,
  );

export const isTotal = (name: string) => /^((grand |row )?totals?|sum):?$/i.test(name);

/** What a spreadsheet or a script calls a row or column that sums up the others. */
export const isSummary = (name: string) =>
  isTotal(name) ||
  /^(totals? of .*|all|mean|average|count|capacity|places|seats|summe|gesamt)$/i.test(name);

const ordinals = [
  "first|top|erste?[rs]?|premier|première|primer[ao]?|eerste",
  "second|zweite?[rs]?|deuxième|segund[ao]|tweede",
  "third|dritte?[rs]?|troisième|tercer[ao]?|derde",
  "fourth|vierte?[rs]?|quatrième|cuart[ao]|vierde",
  "fifth|fünfte?[rs]?|cinquième|quint[ao]|vijfde",
  ..."sixth seventh eighth ninth tenth eleventh twelfth".split(" "),
];
const cardinals = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const choice = "(?:choice|choix|pref|wish|pick|priorit|wahl|wunsch|v(?:oe|œ)u|opci[oó]n|keuze)";
const ordinalPatterns = ordinals.map(
  (word, at) =>
    new RegExp(`(?<!\\p{L})(${word})(?=\\P{L}|${choice}|$)|${choice}\\w* ${cardinals[at]}$`, "iu"),
);
const ordinal = `(${ordinals.join("|")}|\\d+(st|nd|rd|th))`;
const rankLabel = new RegExp(
  `^(${ordinal}|(${ordinal}|\\d+\\.?) ?${choice}\\w*|((${choice}\\w*|rank) #?|#)\\d+)( ?[-–(:].*)?$`,
  "iu",
);
const choiceWord = new RegExp(choice, "i");
const varyingPart = new RegExp(`\\b${ordinal}\\b(?! ?name)|\\d+|\\[.*\\]$`, "gi");

/** The rank that a text gives as an ordinal: "Second choice" and "2nd" give 2. */
export function ordinalIn(text: string): number | undefined {
  const inDigits = [...text.matchAll(/(?<!\d)(\d+)(st|nd|rd|th)(?![a-z])/gi)].map(([, rank]) =>
    Number(rank),
  );
  const inWords = ordinalPatterns.flatMap((pattern, at) => (pattern.test(text) ? [at + 1] : []));
  // The last rank counts in "If your first choice is full, what is your second?".
  const rank = inDigits.concat(inWords).reduce((a, b) => Math.max(a, b), 0);
  const isTopFew = /\btop \d/i.test(text) && rank === 1 && inDigits.length === 0;
  return rank === 0 || isTopFew ? undefined : rank;
}

/** What is left of a heading such as "Q2_1", "Rate [Art]" or "Third club" without what varies. */
export function stemOf(heading: string): string {
  const stem = heading.slice(0, 1000).replace(varyingPart, "*");
  return stem === heading ? "" : stem;
}

/** Whether a cell is a rank in words, such as "1st choice" or "Choice 2". */
export const isRankLabel = (cell: string) => cell.length < 60 && rankLabel.test(cell);

/** The rank that a cell such as "2", "2nd choice" or "1 (best)" gives, as text, or "". */
export function rankIn(cell: string): string {
  const [digits = "0"] = (isRankLabel(cell) ? /\d+/ : /^\d+(?= ?[-–(=:] ?\D)/).exec(cell) ?? [];
  const rank =
    numberIn(cell) ?? (isRankLabel(cell) ? ordinalIn(cell) : undefined) ?? Number(digits);
  return rank > 0 ? `${rank}` : "";
}

/** A form's grid heads its columns "question [option]". Any other heading is only an option. */
export function splitGridHeading(heading: string): [question: string, option: string] {
  const isGrid = heading.length < 1000 && heading.endsWith("]");
  const found = isGrid ? /^(.*?)\[((?:[^[\]]|\[[^[\]]*\])+)\]$/.exec(heading) : null;
  const [, question = "", option = heading] = found ?? [];
  return [question.trim(), option.trim()];
}

/** Whether a heading is like "First choice", "Preference 2" or "Clubs [3rd choice]". */
export function isChoice(heading: string): boolean {
  const [, option] = splitGridHeading(heading);
  const isNumbered = /\d|other|last/i.test(option) || ordinalIn(option) !== undefined;
  return (choiceWord.test(option) && isNumbered) || (option !== heading && isRankLabel(option));
}

/** Removes case, spaces and punctuation. */
export const plain = (heading: string) => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

export const isIdHeading = (heading: string) =>
  /(^|[^a-z])(id|no|nr|number|name|e-?mail( address)?)\.?$|#$/i.test(heading) ||
  /[a-z]I[Dd]$/.test(heading);

/** Whether a column asks who someone is, as "Email address" and "What is your name?" do. */
export const isPersonHeading = (heading: string) =>
  /^(whatis|please(enter|give))?(your|recipient|student|pupil)?(full|first|last|user)?(name|email(address)?)$/.test(
    plain(heading),
  );

/** The columns that Google Forms, Microsoft Forms, SurveyMonkey and Qualtrics add to the answers. */
export const isFormColumn = (heading: string) =>
  /^((respondent|response|collector)id|(start|end|recorded)date|(start|completion|lastmodified)time|timestamp|ipaddress|customdata\d*|externalreference|location(lat|long)itude|distributionchannel|userlanguage|durationinseconds)$/.test(
    plain(heading),
  );

/** Headings that scripts and people add. The cells decide too, since an item may have any name. */
export const isMetadata = (heading: string) =>
  isSummary(heading) ||
  isFormColumn(heading) ||
  /^(unnamed\d*|index|row|age|year|gender|sex|cohort|semester|grade|gpa|comments?|notes?|status|progress|finished|duration.*|recipient.*|total(score|points|votes)|score|points)$/.test(
    plain(heading),
  );

/** Whether a heading or a value speaks against a like. */
export const isObjection = (text: string) =>
  !/^(no|non|without)[ _-]|free$/i.test(text) &&
  /conflict|konflikt|veto|exclu|unavail|unable|unwilling|block|cancel|declin|reject|forbid|avoid|dislike|withdr|absent|busy|clash|ineligible|(^|[^a-z])(coi|ban(ned)?|not|never|cannot|can['’]t)($|[^a-z])/i.test(
    text,
  );

export const indicesOf = <T>(values: readonly T[], test: (value: T) => boolean) =>
  values.flatMap((value, at) => (test(value) ? [at] : []));

/** The columns of a first and a last name, in that order, or none. */
export function nameParts(columns: string[]): number[] {
  const headings = columns.slice(0, 200).map((heading) => plain(heading.replace(/ \(.*/, "")));
  const parts = [
    /(first|given|fore|christian)names?$|^(first|vorname|prénom|nombre|voornaam)$/,
    /(last|family|sur)names?$|^(last|nachname|familienname|nom|apellidos?|achternaam)$/,
  ].map((pattern) => headings.findIndex((heading) => pattern.test(heading)));
  // Beside a column of first names, "Name" is the last name.
  if (parts[1] < 0 && headings[parts[0]] !== "first") parts[1] = headings.indexOf("name");
  return parts.includes(-1) ? [] : parts;
}

const usualHeadings: Record<Role, RegExp> = {
  agent:
    /^(agent|applicant|bidder|driver|participant|person|reviewer|student|user|voter|worker|source|from)$/,
  item: /^(item|course|job|movie|paper|product|project|request|ride|submission|task|target|to)$/,
  class: /^((agent)?(class|classe|group)|department|district|region|team)$/,
  time: /^(arrival(time|order)?|arrived(at)?|date|datetime|time|timestamp)$/,
  // These could describe either side, so they are looked for only in a second table.
  capacity: /^(quota|load|limit|max.*)$/,
  count: /^(capacity|place|seat|slot|spot|copie|quota|quantity|size|max.*)$/,
};

/** The columns whose heading is usual for the role. The role's own name comes before any synonym. */
export function recognised(columns: string[], role: Role): number[] {
  const headings = columns.map(plain);
  const stems = headings.map((heading) => heading.replace(/(id|name|s)$/, ""));
  const exact = indicesOf(headings.includes(role) ? headings : stems, (stem) => stem === role);
  return exact.length > 0 ? exact : indicesOf(stems, (stem) => usualHeadings[role].test(stem));
}

export const hasHeading = (columns: string[], role: Role) => recognised(columns, role).length > 0;
