// Inputs beyond each limit, with the words of the refusal. The tests and the benchmark share them.
import { constants, deflateRawSync, gzipSync } from "node:zlib";
import { matrixMarket, preflib, workbookParts, zip } from "./files.js";

/** So many lines, built in pieces so that no array is long. */
export function lines(count, line) {
  const pieces = [];
  for (let first = 0; first < count; first += 1e4) {
    const length = Math.min(1e4, count - first);
    pieces.push(Array.from({ length }, (_, at) => line(first + at)).join(""));
  }
  return pieces.join("");
}

/** A deflate stream of `start` and then `filler` for so many megabytes, which are never held. */
function bomb(start, filler, megabytes) {
  const open = (text) => deflateRawSync(text, { finishFlush: constants.Z_FULL_FLUSH });
  const block = open(filler.repeat(1e6 / filler.length));
  return Buffer.concat([open(start), ...Array(megabytes).fill(block), deflateRawSync("")]);
}

export const linkBomb = (megabytes = 2000) =>
  Buffer.concat([Buffer.of(0x78, 0x9c), bomb("[", " ", megabytes), Buffer.alloc(4)]).toString(
    "base64url",
  );

/** A sheet of 4 GB that claims to have `stated` bytes. */
function workbookBomb(stated, filler = " ") {
  const path = "xl/worksheets/sheet1.xml";
  const parts = { ...workbookParts({ One: [] }), [path]: bomb("<worksheet>", filler, 4000) };
  const bytes = Buffer.from(zip(parts, { level: 0 }));
  const entry = bytes.lastIndexOf(path) - 46;
  bytes.writeUInt16LE(8, entry + 10);
  bytes.writeUInt32LE(stated, entry + 24);
  return bytes;
}

/** A long text that is merged over 26 columns and 1,000 rows. */
function mergeBomb() {
  const rows = [Array(26).fill("h"), ["a", "x".repeat(30_000)], ...Array(999).fill([1])];
  const parts = workbookParts({ One: rows });
  const path = "xl/worksheets/sheet1.xml";
  return zip({
    ...parts,
    [path]: parts[path].replace("</sheetData>", '$&<mergeCell ref="B2:Z1001"/>'),
  });
}

const id = (n) => n.toString(36);
const pattern = (body) => matrixMarket("coordinate pattern general", body);
const json = (agents, items) =>
  `{"classes":[{"name":"A","agents":[${agents}]}],"items":[${items}]}`;
const [agents, classes, arrivals, likes] = [
  /too many agents.*limit is 2,000,000$/,
  /too many classes.*limit is 1,000$/,
  /too many arrivals.*limit is 10,000,000$/,
  /too many stored likes.*limit is 20,000,000$/,
];

export const oversized = [
  ["CSV, agents", agents, () => `agent,item\n${lines(2e6 + 1, (n) => `${id(n)},x\n`)}`],
  ["CSV, classes", classes, () => `agent,item,class\n${lines(1001, (n) => `${n},x,${n}\n`)}`],
  ["CSV, arrivals", arrivals, () => `agent,item\n${lines(1e7 + 1, (n) => `a,${id(n)}\n`)}`],
  [
    "CSV, likes",
    likes,
    () => `agent,item\n${lines(2e7 + 1, (n) => `${id(n % 5000)},${id(Math.floor(n / 5000))}\n`)}`,
  ],
  ["matrix, agents", agents, () => `,x,y\n${lines(2e6 + 1, (n) => `a${id(n)},1,0\n`)}`],
  [
    "matrix, likes",
    likes,
    () => `${lines(5000, (n) => `,i${n}`)}\n${lines(4001, (n) => `a${n}${",1".repeat(5000)}\n`)}`,
  ],
  ["JSON, agents", agents, () => json(`${lines(2e6, (n) => `"${id(n)}",`)}"last one"`, "")],
  ["JSON, arrivals", arrivals, () => json("1", `${'{"likedBy":[]},'.repeat(1e7)}{"likedBy":[]}`)],
  ["JSON, a count of 10¹²", arrivals, () => json("1", '{"likedBy":[1],"count":1e12}')],
  ["JSON, likes", likes, () => json("1", `{"likedBy":[${"1,".repeat(2e7)}1]}`)],
  ["JSON, empty lists", /too many values/, () => `[${"[],".repeat(5e7)}[]]`],
  ["Matrix Market, 10¹² entries", likes, () => pattern("9 9 1000000000000\n1 1")],
  ["Matrix Market, 10¹² rows", agents, () => pattern("1000000000000 9 1\n1 1")],
  ["Matrix Market, 10¹² columns", arrivals, () => pattern("9 1000000000000 1\n1 1")],
  [
    "Matrix Market, an array of 10¹²",
    /ends after 1 of 1000000000000/,
    () => matrixMarket("array real general", "1000000 1000000\n1"),
  ],
  [
    "Matrix Market, likes",
    likes,
    () => matrixMarket("array real general", `5000 4001\n${"1\n".repeat(5000 * 4001)}`),
  ],
  ["KONECT, 10¹² edges", likes, () => "% bip unweighted\n% 1000000000000 9 9\n1 1\n"],
  ["KONECT, node 10¹²", arrivals, () => "% bip unweighted\n1 1000000000000\n"],
  ["KONECT, likes", likes, () => `% bip unweighted\n${"1 1\n".repeat(2e7 + 1)}`],
  ["PrefLib, 10¹² voters", agents, () => preflib("soi", 2, 1, "1000000000000: 1")],
  ["PrefLib, likes", likes, () => preflib("soi", 11, 2e6, "2000000: 1,2,3,4,5,6,7,8,9,10,11")],
  ["workbook of 4 GB", /unpacks to more than the limit of 200 MB/, () => workbookBomb(4e9)],
  ["workbook of 4 GB that claims 1 kB", /damaged/, () => workbookBomb(1000)],
  ["workbook of 4 GB that claims 199 MB", /damaged/, () => workbookBomb(199e6, "<a/>")],
  [
    "gzip of 4 GB",
    /unpacks to more than the limit of 200 MB/,
    () =>
      Buffer.concat([gzipSync("").subarray(0, 10), bomb("a,b\n", "c,d\n", 4000), Buffer.alloc(8)]),
  ],
  [
    "gzip, agents",
    agents,
    () => gzipSync(`agent,item\n${lines(2e6 + 1, (n) => `${id(n)},x\n`)}`, { level: 1 }),
  ],
  ["lists, likes", likes, () => `agent,choice 1,choice 2\n${"a,p,q\nb,q,p\n".repeat(5e6 + 1)}`],
  ["workbook, merged cells", /unpacks to more than the limit of 200 MB/, mergeBomb],
  ["one endless line", /longer than the limit/, () => `agent,item\n${",".repeat(1.5e8)}`],
  [
    "one endless quote",
    /line 2: a quote is not closed/,
    () => `agent,item\n"${"a,b\n".repeat(1.5e7)}`,
  ],
  ["file", /larger than the limit of 200 MB/, () => Buffer.alloc(2e8 + 1, "a")],
];
