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

interface Trait {
  column: "classColumn" | "capacityColumn" | "countColumn";
  none: string;
  number: "deal" | "capacity" | "count";
  /** The number's option, its label, and what follows its field. */
  words: [string, string, string];
  limit: "classes" | "agents" | "arrivals";
  table?: "classes" | "items";
}

const traits: Trait[] = [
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
    words: ["The same for all", "Capacity of every agent", "items an agent"],
    limit: "agents",
  },
  {
    column: "countColumn",
    none: "One of each",
    number: "count",
    words: ["The same for all", "Copies of every item", "copies an item"],
    limit: "arrivals",
    table: "items",
  },
];

function TraitControl({ survey, choices, trait }: MappingProps & { trait: Trait }) {
  const { column, number, table, words } = trait;
  const [wantsTable, setWantsTable] = useState(false);
  const file = table && choices[table];
  const amount = choices[number];
  const now = choices[column] ?? survey.chosen[column] ?? "";
  // With a table of classes, capacities are among its columns.
  const own = columnOptions(
    !table && choices.classes ? survey.sideColumns.classes : survey.columns,
  );
  const key = own.find((option) => option.includes(now))?.[0];
  const way = file || wantsTable ? "table" : amount ? number : key ? `:${key}` : "";
  const reset: Choices = {
    [column]: undefined,
    [number]: undefined,
    ...(table && { [table]: undefined }),
  };
  const pick = (picked: string) => {
    setWantsTable(picked === "table");
    if (picked === "table") return;
    // Columns that were of a second table go with it.
    const gone =
      file && (table === "classes" ? { capacityColumn: undefined } : { timeColumn: undefined });
    const chosen =
      picked === number ? { [number]: 2 } : own.length > 0 && { [column]: picked.slice(1) };
    choose({ ...reset, ...gone, ...chosen });
  };
  const take = (chosen: File) => {
    setWantsTable(false);
    choose({
      ...reset,
      ...(table === "classes" && { capacityColumn: undefined }),
      [table ?? ""]: chosen,
    });
  };
  const options: Options = [
    ["", trait.none],
    ...own.map(([value, text]): Options[0] => [`:${value}`, text]),
    [number, words[0]],
  ];
  if (table) options.push(["table", labels.classes]);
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
            max={catalogue.limits[trait.limit]}
            whole
            onChange={(value) => choose({ [number]: value })}
          />{" "}
          {words[2]}
        </div>
      )}
      {way === "table" && table && (
        <div class="detail">
          <FileLink onFile={take}>
            {file
              ? shorten(file.name, 28)
              : `Choose a table of ${table === "items" ? table : "agents"}…`}
          </FileLink>
          {file && (
            <Select
              name={column}
              detail={`Column of the table of ${table}`}
              value={now}
              options={[["", "Which column?"], ...columnOptions(survey.sideColumns[table])]}
              onChange={(to) => choose({ [column]: to || undefined })}
            />
          )}
        </div>
      )}
    </>
  );
}

export const TraitControls = (props: MappingProps) => (
  <>
    {traits.map((trait) => (
      <TraitControl key={trait.column} trait={trait} {...props} />
    ))}
  </>
);
