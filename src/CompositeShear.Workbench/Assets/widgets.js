// Pieces that several pages have.

import { h, valueOf } from "./dom.js";
import { notify, notifyError } from "./notices.js";

/** @type {Row} */
const formatNames = {
  pdf: "PDF",
  docx: "Word",
  xlsx: "Excel",
  html: "Web page",
  md: "Markdown",
  csv: "CSV",
  json: "JSON",
  txt: "Text",
};

/** @param {Child[]} children */
export function topBar(...children) {
  return h("header.top", {},
    h("a.brand", { href: "#", title: "Back to the folder" }, h("img", { src: "icon.svg", alt: "" }), h("span", {}, "CompositeShear")),
    children);
}

/** Part of a report, as the server wrote it. @param {string} markup */
export function sheet(markup) {
  return h("div.sheet", { markup });
}

/** @param {string} markup */
export function symbol(markup) {
  return h("span.symbol", { markup });
}

/** Results, which are greyed and out of reach unless they follow from what is on the screen. @param {boolean} isCurrent @param {Child[]} children */
export function outcome(isCurrent, ...children) {
  return h("div.outcome", { class: !isCurrent && "is-stale", inert: !isCurrent }, children);
}

/** @param {Score} score */
export function scoreView({ text, status, tone, utilization }) {
  const mark = { pass: "✓", fail: "✕", warning: "!", neutral: "" }[tone];
  return h("span.score", { class: `tone-${tone}`, title: status, style: `--used: ${utilization ?? 0}` },
    mark && h("span.score-mark", { role: "img", "aria-label": status }, mark),
    h("span.score-text", {}, text));
}

/** @param {Fault[]} faults */
export function faultList(faults) {
  return faults.length > 0 && h("ul.faults", { role: "alert" }, faults.map((fault) => h("li", {}, fault.message)));
}

/**
 * @param {View["props"]} props
 * @param {string} value
 * @param {string[][]} options Each is a value and its label. The present value is always offered.
 * @param {(value: string) => void} choose
 */
export function dropdown(props, value, options, choose) {
  const all = options.some(([each]) => each === value) ? options : [[value, value], ...options];
  return h("select", { ...props, value, onchange: (/** @type {Event} */ event) => choose(valueOf(event)) },
    all.map(([each, label]) => h("option", { key: each, value: each }, label ?? each)));
}

/** @param {View["props"]} props @param {string} value @param {(value: string) => void} change */
export function textBox(props, value, change) {
  const oninput = (/** @type {Event} */ event) => change(valueOf(event));
  return h("input", { type: "text", autocomplete: "off", spellcheck: "false", ...props, value, oninput });
}

/** @param {string} label @param {Child} control */
export function labelled(label, control) {
  return h("label.labelled", { key: label }, h("span", {}, label), control);
}

/** @param {string[]} formats The extensions on offer; none while there is no result. @param {(format: string) => void} choose */
export function downloadMenu(formats, choose) {
  const offered = Object.keys(formatNames).filter((format) => formats.includes(format));
  const item = (/** @type {string} */ format) =>
    h("button", { key: format, popovertarget: "downloads", "data-format": format, onclick: () => choose(format) },
      formatNames[format], h("small", {}, `.${format}`));
  return [
    h("button", { id: "download", popovertarget: "downloads", disabled: offered.length === 0 }, "Download ▾"),
    h("div.menu", { id: "downloads", popover: true }, offered.map(item)),
  ];
}

/** @param {string} command @param {string} [condition] */
export function commandView(command, condition) {
  const onclick = () => navigator.clipboard.writeText(command).then(() => notify({ text: "Copied the command" }), notifyError);
  return h("section.command", {},
    h("p", {}, `To get the same result from a terminal, run this in the workbench's folder${condition ? `, ${condition}` : ""}:`),
    h("div", {}, h("code", {}, command), h("button", { onclick }, "Copy")));
}

/**
 * Codes as a row of check boxes, and the other rule sets folded below them.
 * @param {RuleChoice[]} choices
 * @param {string[]} chosen
 * @param {(ids: string[]) => void} choose
 */
export function rulePicker(choices, chosen, choose) {
  // A name without an edition means the newest, and stays as it was written until it is unticked.
  const idOf = (/** @type {string} */ name) => choices.find((each) => each.bareName === name)?.id ?? name;
  const chosenIds = chosen.map(idOf);
  const box = (/** @type {string} */ id) => h("input", {
    type: "checkbox",
    value: id,
    checked: chosenIds.includes(id),
    onchange: () => choose(chosenIds.includes(id) ? chosen.filter((name) => idOf(name) !== id) : [...chosen, id]),
  });
  const chip = (/** @type {string} */ id) => {
    const choice = choices.find((each) => each.id === id);
    return h("label.chip", { key: id, title: choice?.detail }, box(id), choice?.title ?? id);
  };
  const list = (/** @type {string} */ heading, /** @type {RuleChoice["group"]} */ group) => {
    const members = choices.filter((choice) => choice.group === group);
    return members.length > 0 && [
      h("h3", {}, heading),
      members.map((choice) =>
        h("label.rule", { key: choice.id, title: choice.detail }, box(choice.id), choice.title, h("small", {}, choice.limitState))),
    ];
  };
  const codes = choices.filter((choice) => choice.group === "code").map((choice) => choice.id);
  return [
    h("div.chips", {}, [...new Set([...codes, ...chosenIds])].map(chip)),
    h("details.fold", {},
      h("summary", {}, "Single provisions and research equations"),
      list("Provisions of codes", "provision"),
      list("Research equations", "research")),
  ];
}

/**
 * A modal dialog, which is open for as long as it is drawn.
 * @param {string} title
 * @param {{action: string, submit: () => void, close: () => void}} buttons
 * @param {Child[]} children
 */
export function dialog(title, { action, submit, close }, ...children) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    submit();
  };
  return h("dialog", { key: title, "aria-label": title, onclose: close, onshown: (/** @type {HTMLDialogElement} */ box) => box.showModal() },
    h("form", { onsubmit },
      h("h2", {}, title),
      children,
      h("p.tools", {}, h("button.primary", {}, action), h("button", { type: "button", onclick: close }, "Cancel"))));
}
