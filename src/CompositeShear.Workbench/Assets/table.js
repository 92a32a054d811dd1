// A dropped table of members: its columns matched to inputs, then its results, whose rows open as members.

import { h, redraw } from "./dom.js";
import { startNew } from "./editor.js";
import { Job } from "./job.js";
import { columnsView, newReading, readingView } from "./matching.js";
import { download, notify, notifyError } from "./notices.js";
import { ask, faultsOf } from "./server.js";
import { forTab } from "./storage.js";
import { commandView, downloadMenu, dropdown, faultList, labelled, outcome, rulePicker, scoreView, textBox, topBar } from "./widgets.js";

const sortTitles = { row: "Row", member: "Member", result: "Result", check: "Check", load: "Load case", demand: "Demand", strength: "Available" };

/** Hands a file to the server. Null if it was refused. @param {File} file */
async function upload(file) {
  notify({ text: `Reading ${file.name}`, isBusy: true });
  try {
    const dropped = /** @type {{id: string, kind: string}} */ (await ask(`table/upload?name=${encodeURIComponent(file.name)}`, file));
    notify(null);
    return dropped;
  } catch (error) {
    notifyError(error);
    return null;
  }
}

/** @param {File} file */
export async function openTable(file) {
  const dropped = await upload(file);
  if (!dropped) return;

  /** @type {TableRequest} */
  const request = { ...dropped, rules: [], set: "", reading: newReading() };
  forTab.set(`#table/${dropped.id}`, { name: file.name, request });
  location.hash = `#table/${dropped.id}`;
}

/** @param {string} label @param {(file: File) => unknown} take */
export function tableButton(label, take) {
  const onchange = (/** @type {Event} */ event) => {
    const picker = /** @type {HTMLInputElement} */ (event.target);
    if (picker.files?.length) take(picker.files[0]);
    picker.value = "";
  };
  return [
    h("input", { id: "table-file", type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xlsm", hidden: true, onchange }),
    h("button", { onclick: () => document.getElementById("table-file")?.click() }, label),
  ];
}

/** @implements {Page} */
export class TablePage {
  /** @type {TableSetup | null} */
  #setup = null;
  /** @type {Fault[]} */
  #faults = [];
  #rulesVersion = "";

  /** @param {string} address @param {KindCard[]} kinds @param {KeptTable} kept */
  constructor(address, kinds, kept) {
    this.address = address;
    this.kinds = kinds;
    this.kept = kept;
    this.request = kept.request;
    this.order = kept.order ??= { by: "result", isDescending: true, page: 0, isWorstOnly: true };

    // Among rule sets that nobody chose, the worst would be one that merely lacks an input.
    const order = () => ({ ...this.order, isWorstOnly: this.order.isWorstOnly && this.request.rules.length > 0 });
    /** @type {Job<TableResults>} */
    this.job = new Job("table/check", () => ({ table: this.request, order: order(), rulesVersion: this.#rulesVersion }));
    void this.#readColumns();
  }

  title() {
    return this.kept.name;
  }

  /** @param {Pulse} pulse */
  onPulse(pulse) {
    if (!this.#setup || pulse.rulesVersion === this.#rulesVersion) return;

    this.#rulesVersion = pulse.rulesVersion;
    void this.#readColumns();
  }

  leave() {
    this.job.cancel();
  }

  view() {
    const results = this.job.answer;
    const save = (/** @type {string} */ format) =>
      download("table/download", { table: this.request, format }, `${this.kept.name.replace(/\.\w+$/, "")}-results.${format}`);
    return [
      topBar(h("div.subject", {}, h("h1", {}, this.kept.name), h("p", {}, "A table of members")),
        downloadMenu(this.job.isCurrent && results ? results.formats : [], save)),
      h("main.wide", {},
        this.#setup && this.#setupView(this.#setup),
        faultList([...this.#faults, ...this.job.faults]),
        h("p.tools.run", {}, h("button.primary", { id: "check-table", onclick: () => this.#check() }, "Check the table")),
        h("div.job-slot", {}, this.job.progressView()),
        results && outcome(this.job.isCurrent, this.#resultsView(results))),
    ];
  }

  /** @param {TableSetup} setup */
  #setupView(setup) {
    const { request } = this;
    const set = (/** @type {Partial<TableRequest>} */ changes) => {
      Object.assign(request, changes);
      this.#onChange();
    };
    const onChange = () => this.#onChange();
    const addLoads = async (/** @type {File} */ file) => {
      const dropped = await upload(file);
      if (!dropped) return;

      this.kept.loadsName = file.name;
      set({ loadsId: dropped.id });
    };
    return h("div.halves.table-setup", {},
      h("div", {},
        h("h2.section-title", {}, "Columns"),
        h("div.card", {}, columnsView(setup.table, request.reading, onChange), readingView(setup.table.sheets, request.reading, onChange)),
        setup.loads && [
          h("h2.section-title", { key: "loads" }, `Columns of ${this.kept.loadsName}`,
            h("button.more", { onclick: () => set({ loadsId: null, reading: newReading() }) }, "Remove")),
          h("div.card", { key: "loads" }, columnsView(setup.loads, request.reading, onChange)),
        ]),
      h("div", {}, h("h2.section-title", {}, "Check against"),
        h("div.card.group", {},
          labelled("The members are", dropdown({ id: "table-kind" }, request.kind, this.kinds.map(({ name, title }) => [name, title]),
            (kind) => set({ kind, rules: [], reading: newReading() }))),
          rulePicker(setup.rules, request.rules, (rules) => set({ rules })),
          request.rules.length === 0 && h("p.caution", {}, `If you choose none, every rule set${setup.loads ? "" : " for shear and bond"} is applied.`),
          labelled("Inputs for every row", textBox({ id: "table-set", placeholder: "Fy=50 ksi; phi=0.9" }, request.set, (text) => set({ set: text }))),
          !setup.loads && tableButton("Add a table of forces", addLoads))));
  }

  /** @param {TableResults} results */
  #resultsView({ summary, counts, reading, warnings, rows, first, count, command }) {
    const reorder = (/** @type {Partial<Order>} */ changes) => () => {
      const control = document.activeElement;
      Object.assign(this.order, changes);
      void this.#run().then(() => control instanceof HTMLElement && control.focus({ preventScroll: true }));
    };
    const heading = (/** @type {string[]} */ [by, title]) => {
      const isSorted = this.order.by === by;
      const direction = this.order.isDescending ? "descending" : "ascending";
      const isDescending = isSorted ? !this.order.isDescending : by === "result";
      return h("th", { key: by, scope: "col", "aria-sort": isSorted && direction, class: ["demand", "strength"].includes(by) && "is-number" },
        h("button", { "data-sort": by, onclick: reorder({ by, isDescending, page: 0 }) }, title, isSorted && (this.order.isDescending ? " ▾" : " ▴")));
    };
    const row = (/** @type {ResultRow} */ each) =>
      h("tr", {},
        h("td.is-soft", {}, String(each.row)),
        h("td", {}, h("button.more", { title: "Open as a member", onclick: () => startNew("table/member", { table: this.request, row: each.row }) }, each.member)),
        h("td", {}, scoreView(each.score)),
        h("td", {}, each.check),
        h("td", {}, each.load),
        h("td.is-number", {}, each.demand),
        h("td.is-number", {}, each.strength),
        h("td.is-soft", {}, each.notes));
    return [
      h("h2.section-title", { id: "table-results" }, summary),
      h("p.counts", {}, counts.map(scoreView),
        this.request.rules.length > 0 && h("label.rule", {},
          h("input", { type: "checkbox", checked: this.order.isWorstOnly, onchange: reorder({ isWorstOnly: !this.order.isWorstOnly, page: 0 }) }),
          "Only the worst check of each member")),
      warnings.length > 0 && h("ul.table-warnings", {}, warnings.map((warning) => h("li", {}, warning))),
      h("details.fold.table-notes", {}, h("summary", {}, "How the table was read"), h("ul", {}, reading.map((line) => h("li", {}, line)))),
      h("div.card.scroller", {}, h("table.data.sorted", {},
        h("thead", {}, h("tr", {}, Object.entries(sortTitles).map(heading), h("th", { scope: "col" }, "Notes"))),
        h("tbody", {}, rows.map(row)))),
      rows.length < count && h("p.pager", {},
        h("button", { disabled: first === 0, onclick: reorder({ page: this.order.page - 1 }) }, "Previous"),
        `Results ${first + 1} to ${first + rows.length} of ${count}`,
        h("button", { disabled: first + rows.length >= count, onclick: reorder({ page: this.order.page + 1 }) }, "Next")),
      commandView(command, "once the table is saved there"),
    ];
  }

  #onChange() {
    this.job.cancel();
    this.job.faults = [];
    this.order.page = 0;
    this.kept.wasChecked = false;
    forTab.set(this.address, this.kept);
    redraw();
    void this.#readColumns();
  }

  async #readColumns() {
    const asked = JSON.stringify(this.request);
    try {
      const setup = /** @type {TableSetup} */ (await ask("table/columns", this.request));
      if (asked !== JSON.stringify(this.request)) return;

      this.#setup = setup;
      this.#faults = setup.faults;
      this.#rulesVersion = setup.rulesVersion;
    } catch (error) {
      this.#faults = faultsOf(error);
    }

    redraw();
    if (this.kept.wasChecked) await this.#check();
  }

  async #check() {
    this.#faults = [];
    await this.#run();
    document.getElementById("table-results")?.scrollIntoView();
  }

  async #run() {
    await this.job.run();
    this.kept.wasChecked = this.job.isCurrent;
    forTab.set(this.address, this.kept);
  }
}
