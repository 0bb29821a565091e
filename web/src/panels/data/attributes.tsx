// The controls for classes, capacities and copies, each from a column, a number or a second table.
import { useState } from "preact/hooks";
import { catalogue } from "../../state/scene.js";
import { shorten } from "../../text/format.js";
import { labels } from "../../text/import-labels.js";
import { NumberField } from "../../ui/number-field.js";
import type { Choices } from "../../worker/read.js";
import { choose, type MappingProps } from "./draft.js";
import { FileLink } from "./open-file.js";
import { columnOptions, type Options, Select } from "./select.js";

interface Attribute {
  column: "classColumn" | "capacityColumn" | "countColumn";
  none: string;
  number: "deal" | "capacity" | "count";
  /** The menu's entry for a number, the label of its field, and the words after that field. */
  words: [string, string, string];
  limit: "classes" | "agents" | "arrivals";
  table?: "classes" | "items";
}

const attributes: Attribute[] = [
  {
    column: "classColumn",
    none: "One class",
    number: "deal",
    words: [labels.deal, "Number of groups", "groups, in turn"],
    limit: "classes",
    table: "classes",
  },
  {
    column: "capacityColumn",
    none: "One item each",
    number: "capacity",
    words: ["The same for all", "Capacity of every agent", "items for each agent"],
    limit: "agents",
  },
  {
    column: "countColumn",
    none: "One of each",
    number: "count",
    words: ["The same for all", "Copies of every item", "copies of each item"],
    limit: "arrivals",
    table: "items",
  },
];

function AttributeControl({ info, mapping, attribute }: MappingProps & { attribute: Attribute }) {
  const { column, number, table, words } = attribute;
  const [wantsFile, setWantsFile] = useState(false);
  const [file, sheet] = table ? [mapping[table], mapping[`${table}Sheet`]] : [];
  const amount = mapping[number];
  const now = mapping[column] ?? "";
  // With a table of classes, the capacities are among its columns.
  const own = columnOptions((!table && info.secondColumns.classes) || info.columns);
  const key = own.find(([value, text], at) => [value, text, `column ${at + 1}`].includes(now))?.[0];
  let way = amount ? number : key ? `column:${key}` : "";
  if (file || sheet || wantsFile) way = sheet && !wantsFile ? `sheet:${sheet}` : "file";

  // The columns that were chosen from a second table go with it.
  const reset = (changesTable: unknown): Choices => ({
    [column]: undefined,
    [number]: undefined,
    ...(table && { [table]: undefined, [`${table}Sheet`]: undefined, [`${table}Key`]: undefined }),
    ...(!!changesTable && { [table === "classes" ? "capacityColumn" : "timeColumn"]: undefined }),
  });
  const pick = (picked: string) => {
    const [kind, value = ""] = picked.split(/:(.*)/s);
    setWantsFile(kind === "file");
    if (kind === "sheet") choose({ ...reset(true), [`${table}Sheet`]: value });
    else if (kind === number) choose({ ...reset(file ?? sheet), [number]: 2 });
    else if (kind !== "file")
      choose({ ...reset(file ?? sheet), ...(own.length > 0 && { [column]: value }) });
  };
  const take = (chosen: File) => {
    setWantsFile(false);
    choose({ ...reset(true), [`${table}`]: chosen });
  };
  const options: Options = [
    ["", attribute.none],
    [number, words[0]],
  ];
  if (table) {
    const others = info.sheets.filter((name) => name !== mapping.sheet);
    options.push(["file", labels.classes]);
    options.push(...others.map((name): Options[0] => [`sheet:${name}`, `From the sheet ${name}`]));
  }
  options.push(...own.map(([value, text]): Options[0] => [`column:${value}`, text]));
  return (
    <>
      <Select name={column} value={way} options={options} onChange={pick} />
      {way === number && (
        <div class="detail">
          <NumberField
            name={number}
            label={words[1]}
            value={amount ?? 2}
            min={1}
            max={catalogue.limits[attribute.limit]}
            whole
            onChange={(value) => choose({ [number]: value })}
          />{" "}
          {words[2]}
        </div>
      )}
      {table && (file || sheet || wantsFile) && (
        <div class="detail">
          {way === "file" && (
            <FileLink onFile={take}>
              {file
                ? shorten(file.name, 28)
                : `Choose a table of ${table === "items" ? table : "agents"}…`}
            </FileLink>
          )}
          {(file || sheet) && (
            <Select
              name={column}
              detail={`Column of the table of ${table}`}
              value={now}
              options={[["", "Which column?"], ...columnOptions(info.secondColumns[table])]}
              onChange={(to) => choose({ [column]: to || undefined })}
            />
          )}
        </div>
      )}
    </>
  );
}

export const AttributeControls = (props: MappingProps) => (
  <>
    {attributes.map((attribute) => (
      <AttributeControl key={attribute.column} attribute={attribute} {...props} />
    ))}
  </>
);
