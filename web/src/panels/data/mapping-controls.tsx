// The choices that a file's format leaves open. Each shows what was recognised until it is set.
import type { Survey } from "../../../../wasm/src/page.js";
import { labels } from "../../compute/labels.js";
import type { Choices } from "../../compute/read.js";
import { shorten } from "../../format.js";
import { catalogue } from "../../state/scene.js";
import { NumberField } from "../../ui/number-field.js";
import { Conditions } from "./conditions.js";
import { choose, type MappingProps } from "./draft.js";
import { FileLink } from "./open-file.js";

type Options = [value: string, text: string][];

function Select(props: {
  name: keyof Choices;
  value?: string;
  options: Options;
  onChange?(value: string): void;
}) {
  const { name, value = "", options, onChange = (to) => choose({ [name]: to }) } = props;
  return (
    <>
      <label for={`data-${name}`}>{labels[name]}</label>
      <select
        id={`data-${name}`}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {shorten(text, 40)}
          </option>
        ))}
      </select>
    </>
  );
}

function Check({
  name,
  on,
  onChange,
}: {
  name: "swap" | "header";
  on?: boolean;
  onChange(on: boolean): void;
}) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={!!on}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {labels[name]}
    </label>
  );
}

/** A heading that several columns share names none of them, so these go by number. */
const columnOptions = ({ columns }: Survey): Options =>
  columns.map((name, at) =>
    columns.indexOf(name) === columns.lastIndexOf(name)
      ? [name, name]
      : [`${at + 1}`, `${name} (${at + 1})`],
  );

const noClasses: Choices = { classColumn: undefined, classes: undefined, deal: undefined };

function Classes({ survey, choices }: MappingProps) {
  const column = choices.classColumn ?? survey.chosen.classColumn;
  const wantsTable = "classes" in choices && choices.deal === 1;
  const way =
    choices.classes || wantsTable ? "table" : choices.deal ? "deal" : column ? `:${column}` : "";
  const pick = (picked: string) => {
    if (picked === "deal") return choose({ ...noClasses, deal: 2 });
    // One class stands in until the table has been chosen.
    if (picked === "table") return choose({ ...noClasses, deal: 1 });
    choose({ ...noClasses, classColumn: survey.columns.length > 0 ? picked.slice(1) : undefined });
  };
  return (
    <>
      <Select
        name="classColumn"
        value={way}
        onChange={pick}
        options={[
          ["", "One class"],
          ...columnOptions(survey).map(([value, text]): Options[0] => [`:${value}`, text]),
          ["deal", labels.deal],
          ["table", labels.classes],
        ]}
      />
      {way === "deal" && (
        <div class="detail">
          <NumberField
            name="deal"
            label="Number of groups"
            value={choices.deal ?? 2}
            min={2}
            max={catalogue.limits.classes}
            whole
            onChange={(deal) => choose({ deal })}
          />{" "}
          groups, in turn
        </div>
      )}
      {way === "table" && (
        <div class="detail">
          <FileLink onFile={(classes) => choose({ ...noClasses, classes })}>
            {choices.classes
              ? shorten(choices.classes.name, 28)
              : "Choose a table of agent, class…"}
          </FileLink>
        </div>
      )}
    </>
  );
}

export function MappingControls({ survey, choices }: MappingProps) {
  const now = (name: "sheet" | "layout" | "agentColumn" | "itemColumn" | "timeColumn") =>
    choices[name] ?? survey.chosen[name];
  const columns = columnOptions(survey);
  const isMatrix = now("layout") === "matrix";
  // Another sheet, layout or header has other columns.
  const afresh = (patch: Choices) => {
    const none = undefined;
    choose({
      agentColumn: none,
      itemColumn: none,
      classColumn: none,
      timeColumn: none,
      where: none,
      ...patch,
    });
  };
  const side = (name: "agentColumn" | "itemColumn", other: typeof name) => (
    <Select
      name={name}
      value={now(name)}
      options={[
        ["", isMatrix ? (now(other) ? "The other columns" : "Unnamed") : "Choose…"],
        ...columns,
      ]}
      onChange={(column) => {
        // Taking the other side's column exchanges the two.
        const exchanged = isMatrix ? "" : column === now(other) ? now(name) : choices[other];
        choose({ [name]: column, [other]: exchanged });
      }}
    />
  );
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
            value={now("layout")}
            options={[
              ["edges", "A row for each like"],
              ["matrix", "A matrix"],
            ]}
            onChange={(layout) => afresh({ layout: layout as Choices["layout"] })}
          />
          {side("agentColumn", "itemColumn")}
          {side("itemColumn", "agentColumn")}
          <Select
            name="timeColumn"
            value={now("timeColumn")}
            options={[["", "As in the file"], ...columns]}
          />
        </>
      )}
      {survey.open.includes("classes") && <Classes survey={survey} choices={choices} />}
      {survey.fields.length > 0 && <Conditions survey={survey} choices={choices} />}
      {columns.length > 0 && (
        <Check
          name="header"
          on={choices.header ?? survey.chosen.header}
          onChange={(header) => afresh({ header })}
        />
      )}
      {survey.open.includes("swap") && (
        <Check name="swap" on={choices.swap} onChange={(swap) => choose({ swap })} />
      )}
    </div>
  );
}
