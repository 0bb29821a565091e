// Compares the numbers that a student types with those that the core computed.

export interface Verdict {
  solved: boolean;
  message: string;
  /** For each question, whether its answer is wrong. */
  wrong?: boolean[];
}

export interface Expected {
  value: number;
  /** How far off an answer may be, in the units of `value`. */
  tolerance: number;
  /** The value is a ratio, so "50", "50%", "0.5" and "1/2" all mean the same. */
  ratio?: boolean;
}

export const exactly = (value: number): Expected => ({ value, tolerance: 0.005 });

/** An answer may be rounded to a whole percent, and an estimate adds its own `noise`. */
export const inPercent = (value: number, noise = 0): Expected => ({
  value,
  tolerance: 0.01 + noise,
  ratio: true,
});

/** Reads a number, with a decimal point or comma, or a fraction. It returns NaN for anything else. */
function readNumber(answer: string): number {
  const parts = /^(\d*\.?\d+)(?:\/(\d*\.?\d+))?%?$/.exec(
    answer.replace(",", ".").replace(/\s/g, ""),
  );
  return parts ? Number(parts[1]) / Number(parts[2] ?? 1) : Number.NaN;
}

function matches(answer: string, { value, tolerance, ratio }: Expected): boolean {
  const number = readNumber(answer);
  const isPercentage = ratio && (number > 1 || answer.includes("%"));
  return Math.abs((isPercentage ? number / 100 : number) - value) <= tolerance;
}

/** A wrong answer is pointed out but not corrected, so that the student can try again. */
export function compare(answers: string[], expected: Expected[], praise: string): Verdict {
  const unread = answers.map((answer) => Number.isNaN(readNumber(answer)));
  if (unread.includes(true))
    return { solved: false, message: "Type a number into each field.", wrong: unread };
  const wrong = expected.map((one, index) => !matches(answers[index], one));
  if (!wrong.includes(true)) return { solved: true, message: praise };
  const several = wrong.filter(Boolean).length > 1;
  const message = `The marked ${several ? "answers differ" : "answer differs"} from what the algorithm does.`;
  return { solved: false, message, wrong };
}
