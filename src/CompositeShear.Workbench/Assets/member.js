// The page of one member: the form on the left, and on the right the verdict above the check or a study.

import { h, redraw } from "./dom.js";
import { Editor } from "./editor.js";
import { Form } from "./form.js";
import { download, notifyError } from "./notices.js";
import { Results } from "./results.js";
import { connection, faultsOf } from "./server.js";
import { forTab } from "./storage.js";
import { Studies, studyTitles } from "./studies.js";
import { commandView, dialog, downloadMenu, faultList, labelled, outcome, sheet, textBox, topBar } from "./widgets.js";

/** The form is a tab only where the window is too narrow to show it beside the results. */
const tabTitles = { inputs: "Inputs", check: "Check", ...studyTitles };

/** @implements {Page} */
export class MemberPage {
  /** The dialog that asks for a file's name, while it is open. @type {{name: string, faults: Fault[]} | null} */
  #saving = null;

  /** @param {string} address @param {Work} work */
  constructor(address, work) {
    this.address = address;
    this.editor = new Editor(address, work);
    this.form = new Form(this.editor);
    this.results = new Results(this.editor, (path) => this.#reveal(path));
    this.studies = new Studies(this.editor);
    /** @type {string} */
    this.tab = forTab.get(`tab ${address}`) ?? "inputs";
    this.editor.onChecked = () => this.studies.refresh(this.tab);
    void this.editor.check();
  }

  get #isStudy() {
    return this.tab in studyTitles;
  }

  title() {
    return `${this.editor.isOnDisk ? "" : "• "}${this.editor.content.title ?? this.editor.work.name}`;
  }

  watched() {
    const { name, version } = this.editor.work;
    return version === null ? null : { name, version };
  }

  /** @param {Pulse} pulse */
  onPulse(pulse) {
    this.editor.onPulse(pulse);
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    if (event.key === "Escape") this.results.stopFollowing();
    if (event.key.toLowerCase() === "s" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      this.#save();
    }
  }

  leave() {
    this.editor.isClosed = true;
    this.studies.cancel();
  }

  view() {
    const { editor } = this;
    const condition = editor.isOnDisk ? undefined : "once the member is saved";
    const shownTab = this.#isStudy ? this.tab : "check";
    return [
      this.#topBar(),
      editor.hasConflict && this.#conflict(),
      h("main.bench", { class: this.tab === "inputs" && "shows-inputs", "aria-busy": String(!editor.isAnswered) },
        h("section.form", { "aria-label": "Inputs" }, this.form.view()),
        this.#verdict(),
        h("nav.tabs", { "aria-label": "Results" }, Object.entries(tabTitles).map(([tab, title]) =>
          h("button", { key: tab, id: `tab-${tab}`, "aria-current": String(tab === shownTab), onclick: () => this.#show(tab) }, title))),
        h("section.results", { key: shownTab, "aria-label": "Results" },
          this.#isStudy
            ? this.studies.view(this.tab, condition)
            : outcome(editor.isCurrent, this.results.view(), editor.results && commandView(editor.results.command, condition))),
        !this.#isStudy && h("div.dock", {}, outcome(editor.isCurrent, this.results.trailView()))),
      this.#saveDialog(),
      this.form.loads.paste.view(),
    ];
  }

  #topBar() {
    const { editor } = this;
    const hasFile = editor.work.version !== null;
    const checkFormats = editor.isCurrent ? editor.results?.formats : [];
    const formats = (this.#isStudy ? this.studies.formats(this.tab) : checkFormats) ?? [];
    return topBar(
      h("div.subject", {},
        h("h1", {}, editor.content.title ?? editor.work.name),
        h("p", {}, [hasFile && editor.work.name, editor.live?.kind].filter(Boolean).join(" · "))),
      h("span.save-state", { class: !editor.isOnDisk && "is-unsaved" }, editor.isOnDisk ? "Saved" : "Not saved"),
      hasFile && editor.isChanged && h("button.quiet", { key: "revert", onclick: () => this.#revert() }, "Revert"),
      hasFile && h("button.quiet", { key: "save-as", onclick: () => this.#askName() }, "Save as"),
      downloadMenu(formats, (format) => this.#download(format)),
      h("button.primary", { id: "save", title: "Ctrl+S", onclick: () => this.#save() }, "Save"));
  }

  /** Only an answer to what is on the screen may show a verdict. */
  #verdict() {
    const { editor } = this;
    const answer = editor.results?.answer;
    const bar = (/** @type {string} */ look, /** @type {string} */ word, /** @type {Child} */ reason, subject = "") =>
      h("section.verdict-bar", { class: look, "aria-label": "Verdict" },
        h("p.verdict-word", { role: "status" }, h("span", {}, subject), h("strong", { id: "verdict" }, word)),
        h("div", {}, reason));
    if (connection.isLost) return bar("tone-neutral", "No result", "The workbench is not running.");

    // The last reason is hidden and not taken away, so that the bar keeps its height while the user types.
    if (!editor.isAnswered) return bar("tone-neutral is-waiting", "Calculating", answer && editor.faults.length === 0 && sheet(answer.reason));
    if (answer && editor.isCurrent) return bar(`tone-${answer.tone}`, answer.word, sheet(answer.reason), answer.subject);

    return bar("tone-invalid", "No result", editor.faults.map(({ field, message }) =>
      h("p", {}, field ? h("button.fault-link", { onclick: () => this.#reveal(field) }, message) : message)));
  }

  #conflict() {
    return h("p.banner", { role: "alert" },
      `${this.editor.work.name} was changed or deleted outside this page, so the values here no longer match the file.`,
      h("button", { onclick: () => this.#askName() }, "Save my version as another file"),
      h("button", { onclick: () => this.#revert() }, "Reload from the file"));
  }

  #saveDialog() {
    const saving = this.#saving;
    if (!saving) return null;

    const close = () => {
      this.#saving = null;
      redraw();
    };
    const submit = () => {
      const name = saving.name.trim();
      this.editor.saveAs(/\.ya?ml$/i.test(name) ? name : `${name}.yaml`).then(close, (error) => {
        saving.faults = faultsOf(error);
        redraw();
      });
    };
    return dialog("Save in the folder", { action: "Save", submit, close },
      labelled("File name", textBox({ id: "file-name", required: true }, saving.name, (name) => (saving.name = name))),
      faultList(saving.faults));
  }

  #save() {
    const { editor } = this;
    if (editor.work.version === null) this.#askName();
    else editor.saveAs(editor.work.name).catch(notifyError);
  }

  #askName() {
    const { name, version } = this.editor.work;
    const words = this.editor.content.title?.toLowerCase().match(/[\p{L}\p{N}]+/gu);
    const proposed = version === null ? `${words?.slice(0, 8).join("-") ?? "member"}.yaml` : name.replace(/(\.ya?ml)$/i, "-2$1");
    this.#saving = { name: proposed, faults: [] };
    redraw();
    /** @type {HTMLInputElement} */ (document.getElementById("file-name")).select();
  }

  async #revert() {
    const { editor } = this;
    const mine = editor.content;
    await editor.reload();
    const theirs = editor.content;
    if (mine === theirs) return;

    editor.work.content = mine;
    editor.changeWithUndo(`Loaded ${editor.work.name}`, () => (editor.work.content = theirs));
  }

  /** @param {string} format */
  #download(format) {
    const { draft } = this.editor;
    const stem = draft.name.replace(/^.*\/|\.ya?ml$/gi, "");
    const study = this.#isStudy ? this.studies.request(this.tab) : { draft, study: "check" };
    void download("download", { of: study, format }, `${stem}${this.#isStudy ? `-${this.tab}` : ""}.${format}`);
  }

  /** @param {string} tab */
  #show(tab) {
    this.tab = tab;
    forTab.set(`tab ${this.editor.address}`, tab);
    this.studies.refresh(tab);
    redraw();
  }

  /** @param {string} path */
  #reveal(path) {
    if (!document.querySelector(".form")?.checkVisibility()) this.#show("inputs");
    this.form.reveal(path);
  }
}
