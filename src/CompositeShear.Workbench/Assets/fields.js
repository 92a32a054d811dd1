// What the form's fields and the grids' cells share. A path names a value of the member file, as in "loads/2/P".

import { h } from "./dom.js";
import { dropdown, textBox } from "./widgets.js";

/** @import { Editor } from "./editor.js" */

/** Sets a value, or takes it out if it is blank. @param {object} holder @param {string} name @param {string} text */
export function put(holder, name, text) {
  if (text === "") Reflect.deleteProperty(holder, name);
  else Reflect.set(holder, name, text);
}

/** @param {unknown} text */
export function isBareNumber(text) {
  return typeof text === "string" && /^\s*[-+−]?[\d.,][\d.,/\s]*(e[-+]?\d+)?\s*$/i.test(text);
}

/** The faults at a path and below it. @param {Editor} editor @param {string} path */
export function faultsAt(editor, path) {
  return editor.faults.filter(({ field }) => field === path || field?.startsWith(`${path}/`));
}

/** @param {string} path @returns {boolean} False if no such field is shown. */
export function focusField(path) {
  const box = document.getElementById(path) ?? document.querySelector(`[id^="${CSS.escape(path)}/"]`);
  box?.closest("details")?.setAttribute("open", "");
  box?.scrollIntoView({ block: "center", inline: "nearest" });
  if (box instanceof HTMLElement) box.focus();
  return box !== null;
}

/**
 * A box for a quantity, or a list for a choice.
 * @param {Pick<FormField, "choices">} field
 * @param {View["props"]} props
 * @param {unknown} value
 * @param {(text: string) => void} change
 */
export function control(field, props, value, change) {
  if (typeof value === "object") return h("input", { ...props, readonly: true, value: "a list: edit it in the file" });

  const text = String(value ?? "");
  if (field.choices.length === 0) return textBox(props, text, change);

  const options = [["", String(props.placeholder ?? "")], ...field.choices.map((choice) => [choice])];
  return dropdown({ ...props, placeholder: null, class: text === "" && "is-blank" }, text, options, change);
}

/** Buttons that give a bare number its unit. No unit is ever assumed. @param {string} lead @param {string[]} units @param {(unit: string) => void} choose */
export function unitOffer(lead, units, choose) {
  return h("p.unit-offer", { key: lead }, lead,
    units.map((unit) => h("button", { key: unit, type: "button", onclick: () => choose(unit) }, unit)));
}
