// The choices that a file's format leaves open. Each shows what was recognised until it is set.
import { labels } from "../../text/import-labels.js";
import { Check } from "../../ui/choice.js";
import type { Choices } from "../../worker/read.js";
import { Conditions } from "./conditions.js";
import { choose, type MappingProps } from "./draft.js";
import { columnOptions, Select } from "./select.js";
import { Ticks } from "./ticks.js";
import { TraitControls } from "./traits.js";

export function MappingControls({ survey, choices }: MappingProps) {
  const now = (name: "sheet" | "layout" | "agentColumn" | "itemColumn" | "timeColumn") => {
    const choice = choices[name];
    return typeof choice === "string" ? choice : survey.chosen[name];
  };
  const columns = columnOptions(survey.columns);
  const layout = choices.split ? "lists" : now("layout");
  const later = choices.items ? columnOptions(survey.sideColumns.items) : [];
  const times = [...new Map([...columns, ...later])];
  // Another sheet, layout or header has other columns.
  const afresh = (patch: Choices) => {
    const ofTable = (name: string) =>
      /Column$|^(where|split)$/.test(name) &&
      !(choices.classes && /^(class|capacity)/.test(name)) &&
      !(choices.items && name === "countColumn");
    const cleared = Object.keys(choices)
      .filter(ofTable)
      .map((name) => [name, undefined]);
    choose({ ...Object.fromEntries(cleared), ...patch });
  };
  const side = (name: "agentColumn" | "itemColumn", other: typeof name) => {
    const several = name === "itemColumn" || now(other) ? "The ticked columns" : "Unnamed";
    const pick = (column: string) => {
      const rest = choices[other];
      if (layout === "edges") {
        // Taking the other side's column exchanges the two.
        return choose({ [name]: column, [other]: column === now(other) ? now(name) : rest });
      }
      choose({ [name]: column, [other]: layout === "matrix" && !Array.isArray(rest) ? "" : rest });
    };
    return (
      <Select
        name={name}
        value={now(name)}
        options={[["", layout === "edges" ? "Choose…" : several], ...columns]}
        onChange={pick}
      />
    );
  };
  return (
    <div class="mapping">
      {survey.sheets.length > 1 && (
        <Select
          name="sheet"
          value={now("sheet")}
          options={survey.sheets.map((name) => [name, name])}
          onChange={(sheet) => afresh({ sheet, layout: undefined, header: undefined })}
        />
      )}
      {columns.length > 0 && (
        <>
          <Select
            name="layout"
            value={layout}
            options={[
              ["edges", "Edges, one a row"],
              ["matrix", "A matrix"],
              ["lists", "Lists of choices"],
            ]}
            onChange={(to) => afresh({ layout: to as Choices["layout"] })}
          />
          {side("agentColumn", "itemColumn")}
          {side("itemColumn", "agentColumn")}
          {layout !== "edges" && <Ticks survey={survey} choices={choices} />}
          {layout !== "matrix" && (
            <>
              <label for="data-split">{labels.split}</label>
              <input
                id="data-split"
                type="text"
                value={choices.split ?? ""}
                onInput={(event) => choose({ split: event.currentTarget.value || undefined })}
              />
            </>
          )}
        </>
      )}
      {times.length > 0 && (
        <Select
          name="timeColumn"
          value={now("timeColumn")}
          options={[["", "As in the file"], ...times]}
        />
      )}
      {survey.open.includes("classes") && <TraitControls survey={survey} choices={choices} />}
      {survey.fields.length > 0 && <Conditions survey={survey} choices={choices} />}
      {columns.length > 0 && (
        <Check
          label={labels.header}
          checked={!!(choices.header ?? survey.chosen.header)}
          onChange={(header) => afresh({ header })}
        />
      )}
      {survey.open.includes("swap") && (
        <Check label={labels.swap} checked={!!choices.swap} onChange={(swap) => choose({ swap })} />
      )}
    </div>
  );
}
