// The options of the import form. Each shows what was proposed until the user sets it.
import { labels } from "../../text/import-labels.js";
import { Check } from "../../ui/choice.js";
import type { Choices } from "../../worker/read.js";
import { AttributeControls } from "./attributes.js";
import { Conditions } from "./conditions.js";
import { choose, type MappingProps } from "./draft.js";
import { settledColumns } from "./role-table.js";
import { Scores } from "./scores.js";
import { columnOptions, Select, TextField } from "./select.js";

/** Another sheet or layout has other columns, so the choices about this table's columns go. */
function chooseAfresh(mapping: Choices, patch: Choices): void {
  const isOfSecondTable = (name: string) =>
    ((mapping.classes ?? mapping.classesSheet) && /^(class|capacity)/.test(name)) ||
    ((mapping.items ?? mapping.itemsSheet) && name === "countColumn");
  const cleared = Object.keys(mapping)
    .filter(
      (name) => /Column$|^prefer|^(where|split|swap|layout)$/.test(name) && !isOfSecondTable(name),
    )
    .map((name) => [name, undefined]);
  choose({ ...Object.fromEntries(cleared), ...patch });
}

function TableOptions({ info, mapping }: MappingProps) {
  const afresh = (patch: Choices) => chooseAfresh(mapping, patch);
  return (
    <>
      <Select
        name="layout"
        value={mapping.layout}
        options={[
          ["edges", "A row for each like"],
          ["matrix", "A column for each item"],
          ["lists", "Lists of choices"],
        ]}
        onChange={(layout) => afresh({ layout: layout as Choices["layout"] })}
      />
      <Select
        name="keep"
        value={mapping.keep}
        options={[
          ["", "Point them out"],
          ["last", "Keep the last"],
          ["first", "Keep the first"],
          ["all", "Merge them"],
        ]}
        onChange={(keep) => choose({ keep: (keep || undefined) as Choices["keep"] })}
      />
      {info.sheets.length === 0 && (
        <Select
          name="separator"
          value={mapping.separator}
          options={Object.entries({
            ",": "Comma",
            ";": "Semicolon",
            tab: "Tab",
            space: "Space",
            "|": "|",
            "::": "::",
          })}
          onChange={(separator) => afresh({ separator: separator as Choices["separator"] })}
        />
      )}
      <TextField
        name="firstLine"
        value={`${mapping.firstLine ?? ""}`}
        onChange={(line) => afresh({ firstLine: Number(line) || undefined, headerRows: undefined })}
      />
      <Select
        name="headerRows"
        value={`${mapping.headerRows}`}
        options={["None", "One", "Two", "Three", "Four"].map((text, rows) => [`${rows}`, text])}
        onChange={(rows) => afresh({ headerRows: Number(rows) })}
      />
    </>
  );
}

export function MappingControls({ isDistinct, ...props }: MappingProps & { isDistinct?: boolean }) {
  const { info, mapping } = props;
  const isTable = info.columns.length > 0;
  const isJson = !info.options.includes("where");
  const laterTimes = columnOptions(info.secondColumns.items);
  const swap = (isSwapped: boolean) =>
    choose({
      ...settledColumns(mapping),
      swap: isSwapped,
      classColumn: undefined,
      timeColumn: undefined,
    });
  return (
    <>
      <div class="mapping">
        {info.sheets.length > 1 && (
          <Select
            name="sheet"
            value={mapping.sheet}
            options={info.sheets.map((name) => [name, name])}
            onChange={(sheet) =>
              chooseAfresh(mapping, { sheet, firstLine: undefined, headerRows: undefined })
            }
          />
        )}
        {!isJson && <AttributeControls {...props} />}
        {laterTimes.length > 0 && (
          <Select
            name="timeColumn"
            value={mapping.timeColumn}
            options={[
              ["", "As in the file"],
              ...new Map([...columnOptions(info.columns), ...laterTimes]),
            ]}
          />
        )}
        {info.fields.length > 0 && <Scores {...props} />}
        {info.options.includes("distinct") && (
          <Check
            label={labels.distinct}
            checked={mapping.distinct ?? (!isJson || !!isDistinct)}
            onChange={(distinct) => choose({ distinct })}
          />
        )}
        {info.fields.length > 0 && <Conditions {...props} />}
        {isTable && mapping.layout !== "matrix" && (
          <TextField
            name="split"
            value={mapping.split ?? ""}
            onInput={(split) => choose({ split: split || undefined })}
          />
        )}
      </div>
      {!isJson && (
        <details class="more-options">
          <summary>More options</summary>
          <div class="mapping">
            {isTable && <TableOptions {...props} />}
            <TextField
              name="ignoreItem"
              placeholder="None; Other"
              value={[mapping.ignoreItem ?? []].flat().join("; ")}
              onChange={(names) => choose({ ignoreItem: names.split(";") })}
            />
            <Check label={labels.swap} checked={!!mapping.swap} onChange={swap} />
          </div>
        </details>
      )}
    </>
  );
}
