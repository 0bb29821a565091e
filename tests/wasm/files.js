// Files for the tests of the readers, made here so that each test shows what is in them.
import { strToU8, zipSync } from "fflate";

export const ridesCsv = "item,agent,class\nr1,ana,North\nr2,bo,North\nr1,cy,South\nr3,bo,North\n";

export const ridesRead = {
  classes: [
    { name: "North", agents: ["ana", "bo"] },
    { name: "South", agents: ["cy"] },
  ],
  items: [
    { name: "r1", likedBy: ["ana", "cy"] },
    { name: "r2", likedBy: ["bo"] },
    { name: "r3", likedBy: ["bo"] },
  ],
};

export const rowsOf = (csv) =>
  csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));

/** "r1:ana,cy r2:bo": the items in order of arrival, each with its likers. */
export const likesOf = ({ items }) =>
  items.map(({ name, likedBy }) => `${name}:${likedBy}`).join(" ");

export const matrixMarket = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body}\n`;

export const preflib = (type, alternatives, voters, body) =>
  `# DATA TYPE: ${type}\n# NUMBER ALTERNATIVES: ${alternatives}\n# NUMBER VOTERS: ${voters}\n${body}\n`;

/** The parts of a workbook. A cell is text, a number, null, or `{ xml }` for all after its `r`. */
export function workbookParts(sheets) {
  const strings = [];
  const cell = (value, place) => {
    if (value === null) return "";
    if (value.xml) return `<c r="${place}" ${value.xml}</c>`;
    if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
    return `<c r="${place}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (at + 1))).join("")}</row>`;
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/sheet${at + 1}.xml`,
    `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
  ]);
  return {
    ...Object.fromEntries(parts),
    "xl/workbook.xml": `<?xml version="1.0"?><workbook><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => link(`s${at}`, "worksheet", `worksheets/sheet${at + 1}.xml`)).join("")}${link("t", "sharedStrings", "sharedStrings.xml")}${link("f", "styles", "/xl/styles.xml")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    // Style 1 is a date, and style 2 pads to three digits.
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
  };
}

export const zip = (parts, options) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, text]) => [
        path,
        typeof text === "string" ? strToU8(text) : text,
      ]),
    ),
    { mtime: "2020-01-01", ...options },
  );

export const workbook = (sheets) => zip(workbookParts(sheets));
