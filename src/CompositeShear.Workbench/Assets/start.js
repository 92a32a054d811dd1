// The first page: the member kinds, the folder's files, work that was left unsaved, and the examples.

import { h, redraw } from "./dom.js";
import { addressOfFile, startNew } from "./editor.js";
import { notify } from "./notices.js";
import { ask } from "./server.js";
import { forTab, unsaved } from "./storage.js";
import { openTable, tableButton } from "./table.js";
import { dropdown, faultList, textBox, topBar } from "./widgets.js";

const mostFiles = 200;

/** @implements {Page} */
export class FolderPage {
  address = "";
  #filter = "";
  #filesVersion = "";

  /** @param {StartPage} start */
  constructor(start) {
    this.start = start;
  }

  title() {
    return this.start.folder.split(/[\\/]/).at(-1) ?? "";
  }

  /** @param {Pulse} pulse */
  async onPulse(pulse) {
    if (pulse.filesVersion === this.#filesVersion) return;

    this.#filesVersion = pulse.filesVersion;
    this.start = await ask("start").catch(() => this.start);
    redraw();
  }

  view() {
    const { folder, kinds, examples, faults } = this.start;
    const units = forTab.get("units") ?? "";
    const chooseUnits = (/** @type {string} */ system) => {
      forTab.set("units", system);
      redraw();
    };
    return [
      topBar(h("div.subject", {}, h("h1", {}, this.title()), h("p", {}, folder))),
      h("main.wide", {},
        h("h2.section-title", {}, "Start a new member",
          dropdown({ "aria-label": "Units of a new member" }, units, [["", "Default units"], ["us", "US units"], ["si", "SI units"]], chooseUnits)),
        h("div.kinds", {}, kinds.map((kind) =>
          h("button.card.kind-card", { key: kind.name, "data-kind": kind.name, onclick: () => startNew("new", { kind: kind.name, units: units || null }) },
            h("span", { markup: kind.picture, "aria-hidden": "true" }), kind.title))),
        h("div.halves", {},
          h("div", {}, this.#unsavedWork(), this.#files(), faultList(faults),
            h("h2.section-title", {}, "Check a table of members"),
            h("div.drop-zone", {}, h("p", {}, "Drop a CSV or Excel file anywhere on this page."), tableButton("Choose a table", openTable))),
          h("div", {},
            h("h2.section-title", {}, "Examples"),
            h("div.card.entries", {}, examples.map(({ name, title, kind }) =>
              h("button.entry", { key: name, "data-example": name, onclick: () => startNew("example", { name }) },
                h("strong", {}, title || name), h("small", {}, this.#kindTitle(kind)))))))),
    ];
  }

  /** @param {string} name */
  #kindTitle(name) {
    return this.start.kinds.find((kind) => kind.name === name)?.title ?? name;
  }

  #files() {
    const { files } = this.start;
    const found = files.filter(({ name, title }) => `${name} ${title}`.toLowerCase().includes(this.#filter.toLowerCase()));
    const search = (/** @type {string} */ text) => {
      this.#filter = text;
      redraw();
    };
    return [
      h("h2.section-title", { key: "files" }, "In this folder",
        files.length > 8 && textBox({ type: "search", placeholder: "Find", "aria-label": "Find a member file" }, this.#filter, search)),
      h("div.card.entries", { key: "files" },
        files.length === 0 && h("p.hint", {}, "There are no member files yet. Start one above, or from an example, and save it."),
        found.slice(0, mostFiles).map(({ name, title, kind }) =>
          h("a.entry", { key: name, href: addressOfFile(name) }, h("strong", {}, title || name), h("small", {}, `${name} · ${this.#kindTitle(kind)}`))),
        found.length > mostFiles && h("p.hint", {}, `And ${found.length - mostFiles} more. Type part of a name to find one.`)),
    ];
  }

  #unsavedWork() {
    const entry = (/** @type {string} */ address) => {
      const work = /** @type {Work | null} */ (unsaved.get(address));
      const keep = (/** @type {Work | null} */ kept) => {
        unsaved.set(address, kept);
        redraw();
      };
      const discard = () => {
        keep(null);
        notify({ text: "Discarded the unsaved work", action: { label: "Undo", run: () => keep(work) } });
      };
      return work && h("div.entry-row", { key: address },
        h("a.entry", { href: address },
          h("strong", {}, work.content.title ?? work.name),
          h("small", {}, work.version ? `Changes to ${work.name}` : this.#kindTitle(work.content.member))),
        h("button.quiet", { onclick: discard }, "Discard"));
    };
    const addresses = unsaved.keys();
    return addresses.length > 0 && [h("h2.section-title", {}, "Not saved yet"), h("div.card.entries", {}, addresses.map(entry))];
  }
}
