// The form of a member. The server says which fields there are; this decides which of them are in sight.

import { h, redraw, valueOf } from "./dom.js";
import { control, faultsAt, focusField, isBareNumber, put, unitOffer } from "./fields.js";
import { Grid } from "./grid.js";
import { LoadCases } from "./loads.js";
import { faultList, rulePicker, symbol, textBox } from "./widgets.js";

/** @import { Editor } from "./editor.js" */

/** @type {Record<FormField["group"], string>} */
const groupTitles = {
  geometry: "Geometry",
  materials: "Materials",
  loads: "Loads",
  design: "Factors and options",
  unused: "Given, but not used by the chosen codes",
};

const projectFields = {
  name: "Project",
  number: "Number",
  firm: "Firm",
  prepared_by: "Prepared by",
  checked_by: "Checked by",
  date: "Date",
  revision: "Revision",
  logo: "Logo file",
};

export class Form {
  /** The groups that show all their fields. @type {Set<string>} */
  #expanded = new Set();
  /** A field that has been in sight stays until other rules are chosen, so that none vanishes while it is typed in. @type {Set<string>} */
  #seen = new Set();
  /** The field that last took the focus. It stays while it has it, even if the server no longer lists it. @type {FormField | null} */
  #focused = null;
  /** @type {Map<string, Grid>} */
  #lists = new Map();

  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.loads = new LoadCases(editor);
  }

  /** Brings a field into sight and gives it the focus. @param {string} path */
  reveal(path) {
    this.#seen.add(path.split("/")[1] ?? path);
    this.loads.grid.reveal(path);
    redraw();
    if (!focusField(path)) focusField(path.split("/")[0]);
  }

  view() {
    const { content, live } = this.editor;
    const chooseRules = (/** @type {string[]} */ ids) => {
      this.#seen.clear();
      this.editor.change(() => (content.rules = ids));
    };
    return live && [
      h("section.group", {},
        h("h2", { id: "rules", tabindex: -1 }, "Check against"),
        rulePicker(live.rules, content.rules ?? [], chooseRules),
        faultList(faultsAt(this.editor, "rules"))),
      Object.entries(groupTitles).map(([group, title]) => this.#group(group, title, live.fields)),
      this.#titleBlock(),
    ];
  }

  /** @param {string} group @param {string} title @param {FormField[]} all */
  #group(group, title, all) {
    const focused = document.activeElement?.id === `inputs/${this.#focused?.name}` ? this.#focused : null;
    const withFocused = focused && !all.some(({ name }) => name === focused.name) ? [...all, focused] : all;
    const fields = withFocused.filter((field) => field.group === group && !this.#isOnlyInGrid(field));
    const inSight = fields.filter((field) => this.#isInSight(field));
    const isExpanded = this.#expanded.has(group);
    const hidden = group === "unused" ? [] : fields.filter((field) => !inSight.includes(field));
    const toggle = () => {
      if (!this.#expanded.delete(group)) this.#expanded.add(group);
      redraw();
    };
    const isLoads = group === "loads";
    const onpaste = isLoads ? (/** @type {ClipboardEvent} */ event) => this.loads.onPaste(event) : null;
    return (inSight.length + hidden.length > 0 || isLoads) && h("section.group", { key: group, onpaste },
      h("h2", {}, title),
      isLoads && this.loads.view(),
      (isExpanded ? fields : inSight).map((field) => this.#field(field)),
      hidden.length > 0 && h("button.more", { type: "button", "aria-expanded": String(isExpanded), onclick: toggle },
        isExpanded ? "Show fewer" : [`${hidden.length} more `, h("small", {}, hidden.map((field) => field.title).join(" · "))]));
  }

  /** @param {FormField} field */
  #isOnlyInGrid(field) {
    const hasFocus = document.activeElement?.id === `inputs/${field.name}`;
    return !hasFocus && !(field.name in this.#holderOf(field)) && this.loads.hasColumn(field.name);
  }

  /** @param {FormField} field */
  #isInSight(field) {
    const isGiven = field.name in this.#holderOf(field);
    if (isGiven || (field.isProminent && this.editor.isAnswered)) this.#seen.add(field.name);
    return this.#seen.has(field.name);
  }

  /** The design method stands at the top of a file, unless the file has it among its inputs. @param {FormField} field */
  #holderOf(field) {
    const { content } = this.editor;
    return field.name === "method" && !("method" in content.inputs) ? content : content.inputs;
  }

  /** @param {FormField} field */
  #field(field) {
    const holder = this.#holderOf(field);
    const path = holder === this.editor.content ? field.name : `inputs/${field.name}`;
    const value = Reflect.get(holder, field.name);
    const change = (/** @type {string} */ text) => this.editor.change(() => put(holder, field.name, text));
    const faults = faultsAt(this.editor, path);
    const isList = field.columns.length > 0 && typeof value !== "string";
    const canRemove = value !== undefined && (field.group === "unused" || value === "" || isList);
    const remove = () => this.editor.changeWithUndo(`Removed ${field.name}`, () => put(holder, field.name, ""));
    const props = {
      id: path,
      placeholder: field.ifBlank ?? (field.neededBy.length > 0 ? "needed" : field.units[0]),
      "aria-invalid": String(faults.length > 0),
      "aria-describedby": `${path} messages`.replaceAll(" ", "-"),
      onfocus: () => (this.#focused = field),
    };
    const offer = (/** @type {string} */ unit) => {
      change(`${value.trim()} ${unit}`);
      focusField(path);
    };
    return h("div.field", { key: field.name, class: field.neededBy.length > 0 && value === undefined && "is-needed" },
      h("label", { for: path, title: [`${field.name} in the file`, field.note].filter(Boolean).join(". ") },
        symbol(field.choices.length > 0 ? "" : field.symbol), h("span", {}, field.title)),
      !isList && control(field, props, value, change),
      h("div.messages", { id: props["aria-describedby"] },
        isList ? this.#list(field).view() : faultList(faults),
        faults.length > 0 && field.units.length > 0 && isBareNumber(value) && unitOffer("Unit:", field.units, offer),
        field.warning && h("p.caution", {}, field.warning),
        field.neededBy.length > 0 && h("p.caution", {}, `Needed by ${field.neededBy.join(", ")}`),
        canRemove && h("button.more", { type: "button", onclick: remove }, `Remove ${field.name}`)));
  }

  /** @param {FormField} field */
  #list(field) {
    const { editor } = this;
    const grid = this.#lists.get(field.name) ?? new Grid(editor, `inputs/${field.name}`, {
      label: field.title,
      columns: () => field.columns,
      rows: () => /** @type {Row[]} */ (editor.content.inputs[field.name] ?? []),
      setRows: (rows) => (rows.length > 0 ? (editor.content.inputs[field.name] = rows) : put(editor.content.inputs, field.name, "")),
    });
    this.#lists.set(field.name, grid);
    return grid;
  }

  #titleBlock() {
    const { editor } = this;
    const row = (/** @type {string} */ path, /** @type {string} */ title, /** @type {Child} */ box) =>
      h("div.field.is-text", { key: path }, h("label", { for: path }, title), box, h("div.messages", {}, faultList(faultsAt(editor, path))));
    const setTop = (/** @type {string} */ name) => (/** @type {string} */ text) => editor.change((content) => put(content, name, text));
    const projectRow = (/** @type {string[]} */ [name, title]) => {
      const change = (/** @type {string} */ text) => editor.change((content) => put((content.project ??= {}), name, text));
      return row(`project/${name}`, title, textBox({ id: `project/${name}` }, editor.content.project?.[name] ?? "", change));
    };
    const lines = (/** @type {"assumptions" | "notes"} */ name, /** @type {string} */ title) => {
      const oninput = (/** @type {Event} */ event) => editor.change((content) => (content[name] = valueOf(event).split("\n")));
      const value = [editor.content[name] ?? []].flat().join("\n");
      return row(name, title, h("textarea", { id: name, rows: 2, placeholder: "One per line", value, oninput }));
    };
    const units = control({ choices: ["us", "si"] }, { id: "units", placeholder: "same as the inputs" }, editor.content.units, setTop("units"));
    return h("section.group", { key: "report" },
      h("h2", {}, "Report"),
      row("title", "Title", textBox({ id: "title" }, editor.content.title ?? "", setTop("title"))),
      Object.entries(projectFields).map(projectRow),
      row("units", "Units", units),
      lines("assumptions", "Assumptions"),
      lines("notes", "Notes"));
  }
}
