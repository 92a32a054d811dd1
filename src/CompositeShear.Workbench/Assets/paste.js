// Load cases pasted with their headings. If the server can read them as they are, they go straight into the grid.

import { h, redraw, valueOf } from "./dom.js";
import { columnsView, newReading, readingView } from "./matching.js";
import { ask, faultsOf } from "./server.js";
import { dialog, faultList } from "./widgets.js";

/** @import { Editor } from "./editor.js" */

export class PasteDialog {
  #isOpen = false;
  #text = "";
  #reading = newReading();
  /** @type {PastedLoads | null} */
  #answer = null;
  /** @type {Fault[]} */
  #faults = [];

  /** @param {Editor} editor @param {(rows: Row[]) => void} use */
  constructor(editor, use) {
    this.editor = editor;
    this.use = use;
  }

  open() {
    this.#reset("");
    this.#isOpen = true;
    redraw();
  }

  /** The dialog opens only if there is something to ask, or a column that would be left out. @param {string} text */
  async read(text) {
    this.#reset(text);
    const answer = await this.#ask();
    if (answer?.loads && answer.isWhole) return this.use(answer.loads);

    this.#isOpen = true;
    redraw();
  }

  view() {
    const close = () => {
      this.#isOpen = false;
      redraw();
    };
    const submit = async () => {
      const loads = (await this.#ask())?.loads;
      if (!loads) return;

      close();
      this.use(loads);
    };
    const askAgain = () => void this.#ask();
    const oninput = (/** @type {Event} */ event) => {
      this.#reset(valueOf(event));
      askAgain();
    };
    return this.#isOpen && dialog("Paste load cases", { action: "Use these load cases", submit, close },
      h("p", {}, "Copy the cells with their headings, such as Case, P [kip] and Vu [kip]. They replace the current load cases."),
      h("textarea", { id: "pasted", rows: 4, wrap: "off", spellcheck: "false", "aria-label": "Pasted cells", value: this.#text, oninput }),
      this.#answer && [columnsView(this.#answer.table, this.#reading, askAgain), readingView([], this.#reading, askAgain)],
      faultList(this.#faults));
  }

  /** @param {string} text */
  #reset(text) {
    this.#text = text;
    this.#reading = newReading();
    this.#answer = null;
    this.#faults = [];
  }

  /** Null if it was refused, or if the text has changed meanwhile. */
  async #ask() {
    const request = () => ({ draft: this.editor.draft, text: this.#text, reading: this.#reading });
    const asked = JSON.stringify(request());
    /** @type {PastedLoads | null} */
    let answer = null;
    let faults;
    try {
      answer = /** @type {PastedLoads} */ (await ask("paste", request()));
      faults = answer.faults;
    } catch (error) {
      faults = faultsOf(error);
    }

    if (asked !== JSON.stringify(request())) return null;

    this.#answer = answer;
    this.#faults = faults;
    redraw();
    return answer;
  }
}
