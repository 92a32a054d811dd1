// How the columns of a table are read, for a table of members and for pasted load cases alike.

import { h } from "./dom.js";
import { dropdown, labelled } from "./widgets.js";

const leftOut = "-";
const signs = [["", "Not specified"], ["compressionPositive", "Compression is positive"], ["tensionPositive", "Tension is positive"]];
const marks = [["", "Detect automatically"], ["point", "Point"], ["comma", "Comma"]];

/** @returns {Reading} */
export function newReading() {
  return { map: {}, axial: null, decimal: null, sheet: null };
}

/** @param {TableColumns} table @param {Reading} reading @param {() => void} onChange */
export function columnsView(table, reading, onChange) {
  const row = (/** @type {MatchedColumn} */ column) => {
    const map = (/** @type {string} */ input, /** @type {string} */ unit) => {
      if (input === "") delete reading.map[column.key];
      else reading.map[column.key] = input === leftOut ? "" : `${input}${unit && ` [${unit}]`}`;
      onChange();
    };
    const isAutomatic = !(column.key in reading.map);
    const input = reading.map[column.key] === "" ? leftOut : column.input;
    const targets = [
      ["", isAutomatic && !input ? "Not recognised" : "Detect from the heading"],
      [leftOut, "Leave it out"],
      ...table.targets.map(({ name, title }) => [name, `${name}: ${title}`]),
    ];
    const units = table.targets.find(({ name }) => name === input)?.units ?? [];
    const unitOptions = [["", "Choose"], ...units.map((unit) => [unit])];
    return h("tr", { key: column.key, "data-column": column.title },
      h("th", { scope: "row" }, column.title),
      h("td.is-soft", {}, column.samples.join("; ")),
      h("td", {}, dropdown({ "aria-label": `Read ${column.title} as`, class: !column.input && "is-blank" }, input, targets, (name) => map(name, ""))),
      h("td", {}, units.length > 0 && !column.hasOwnUnit
        ? dropdown({ "aria-label": `Unit of ${column.title}`, "aria-invalid": String(!column.unit) }, column.unit, unitOptions, (unit) => map(input, unit))
        : column.unit));
  };
  const offers = table.columns.filter((column) => column.usual);
  const accept = () => {
    offers.forEach(({ key, usual }) => (reading.map[key] = usual ?? ""));
    onChange();
  };
  return table.columns.length > 0 && [
    h("div.scroller", {}, h("table.data.matching", {},
      h("thead", {}, h("tr", {}, ["Column", "First values", "Read as", "Unit"].map((title) => h("th", { scope: "col" }, title)))),
      h("tbody", {}, table.columns.map(row)))),
    offers.length > 0 && h("p.reading", {},
      h("button.usual", { type: "button", onclick: accept }, `Read ${offers.map(({ key, usual }) => `${key} as ${usual}`).join(", ")}`)),
  ];
}

/** @param {string[]} sheets @param {Reading} reading @param {() => void} onChange */
export function readingView(sheets, reading, onChange) {
  const setting = (/** @type {"axial" | "decimal" | "sheet"} */ name, /** @type {string} */ label, /** @type {string[][]} */ options) =>
    labelled(label, dropdown({ id: `reading-${name}` }, reading[name] ?? "", options, (value) => {
      reading[name] = value || null;
      if (name === "sheet") reading.map = {};
      onChange();
    }));
  return h("div.reading", {},
    sheets.length > 1 && setting("sheet", "Sheet", [["", "Detect automatically"], ...sheets.map((name) => [name])]),
    setting("axial", "Sign of the axial load", signs),
    setting("decimal", "Decimal mark", marks));
}
