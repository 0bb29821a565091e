// Matrix Market: rows are agents, columns are items, and an entry that is not zero is a like.
import { ClassmatchError, checkKnown, checkLimit, parseNumber, quote } from "../../common/error.js";
import { CellValues } from "../conditions.js";
import { checkEntries, eachLine, lineError, wholeNumber } from "../lines.js";
import { commonOptions, type Reading } from "../reading.js";
import { numbered, Relation } from "../relation.js";

/** SciPy writes unsigned-integer, which the standard lacks. */
const valued = ["integer", "unsigned-integer", "real", "double"];

function parseBanner(content: string) {
  const words = content.toLowerCase().replace(/^%+\s*matrixmarket\s*/, "");
  const [object, format = "", field = "", symmetry = "general"] = words.split(/\s+/, 4);
  checkKnown("object", object, ["matrix"]);
  checkKnown("format", format, ["coordinate", "array"]);
  const dense = format === "array";
  checkKnown("field", field, [...valued, ...(dense ? [] : ["pattern"])]);
  checkKnown("symmetry", symmetry, ["general", "symmetric", "skew-symmetric", "skew"]);
  return {
    dense,
    mirrored: symmetry !== "general",
    skew: symmetry.startsWith("skew"),
    width: dense ? 1 : field === "pattern" ? 2 : 3,
  };
}

type Banner = ReturnType<typeof parseBanner>;

function parseSize(content: string, { dense, mirrored, skew }: Banner, relation: Relation) {
  const words = content.split(/\s+/, 4);
  if (words.length !== (dense ? 2 : 3) || !words.every((word) => /^\d+$/.test(word))) {
    const parts = dense ? "rows and columns" : "rows, columns and entries";
    throw new ClassmatchError(
      `the size line is missing or commented out: expected the numbers of ${parts}, not ${quote(content)}`,
    );
  }
  const [rows, columns, listed] = words.map(Number);
  relation.checkSides(rows, columns);
  if (mirrored && rows !== columns) {
    throw new ClassmatchError(
      `a symmetric matrix is square, not ${rows} by ${columns}; is the size line missing?`,
    );
  }
  if (!dense) {
    const stored = mirrored ? Math.max(listed, 2 * listed - rows) : listed;
    checkLimit(stored, relation.reading.limits.storedLikes, "stored likes");
  }
  const cells = mirrored ? (rows * (rows + (skew ? -1 : 1))) / 2 : rows * columns;
  return { rows, columns, entries: dense ? cells : listed };
}

/** Fortran writes its exponents with a D. */
const toValue = (word: string) => parseNumber("a value", word.replace(/d(?=[+-]?\d)/i, "e"));
const negated = (word: string) => (word[0] === "-" ? word.slice(1) : word.replace(/^\+?/, "-"));

export function readMatrixMarket(text: string, reading: Reading): Relation {
  reading.recognise("Matrix Market", commonOptions);
  checkEntries(text, reading, 1);
  const relation = new Relation(reading);
  const values = new CellValues(reading, ".", (word) => toValue(word) !== 0);
  let banner: Banner | undefined;
  let size = { rows: 0, columns: 0, entries: 0 };
  let [sizeLine, lastLine, entries, row, column] = [0, 0, 0, 0, 0];
  const question = () => `is line ${sizeLine} an entry, and the size line missing?`;

  eachLine(text, reading, (content, line) => {
    lastLine = line;
    if (!banner && /^%+\s*MatrixMarket/i.test(content)) banner = parseBanner(content);
    if (content[0] === "%") return;
    if (!banner) throw new ClassmatchError("only comments may come before %%MatrixMarket");
    const { dense, mirrored, skew, width } = banner;
    if (!sizeLine) {
      size = parseSize(content, banner, relation);
      [sizeLine, row] = [line, skew ? 0 : -1];
      return;
    }
    if (++entries > size.entries) {
      throw new ClassmatchError(`more entries than the ${size.entries} announced; ${question()}`);
    }
    const words = content.split(/\s+/, 4);
    if (words.length !== width) {
      const parts = ["one value", "a row and a column", "a row, a column and a value"][width - 1];
      throw new ClassmatchError(`expected ${parts}, not ${quote(content)}`);
    }
    if (!dense) {
      row = wholeNumber("a row", words[0], 1) - 1;
      column = wholeNumber("a column", words[1], 1) - 1;
      if (row >= size.rows || column >= size.columns) {
        throw new ClassmatchError(
          `the entry lies outside the ${size.rows} by ${size.columns} matrix; ${question()}`,
        );
      }
    } else if (++row === size.rows) {
      // An array runs down its columns; a symmetric one holds only the lower triangle.
      column++;
      row = mirrored ? column + Number(skew) : 0;
    }
    const value = width === 2 ? "1" : words[width - 1];
    if (skew && row === column && toValue(value) !== 0) {
      throw new ClassmatchError("a skew-symmetric matrix has only zeros on its diagonal");
    }
    relation.add(row, column, values.scoreOf(value));
    if (mirrored && row !== column) {
      relation.add(column, row, values.scoreOf(skew && width !== 2 ? negated(value) : value));
    }
  });

  if (!sizeLine) throw lineError(lastLine, "the file ends, and the size line is missing");
  if (entries < size.entries) {
    throw lineError(
      lastLine,
      `the file ends after ${entries} of ${size.entries} entries; is it cut short, or ${question()}`,
    );
  }
  values.finish(relation.likes, "entry");
  relation.describeSides("the rows", "the columns");
  if (banner?.mirrored) reading.origins.like += ", and its mirror image";
  relation.nameSides(numbered(size.rows), numbered(size.columns));
  return relation;
}
