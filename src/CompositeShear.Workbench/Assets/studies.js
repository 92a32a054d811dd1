// The studies of a member. Each is a few settings above the report that the command of the same name would write.

import { h, redraw, valueOf } from "./dom.js";
import { Job } from "./job.js";
import { forTab } from "./storage.js";
import { commandView, dropdown, faultList, labelled, outcome, sheet, textBox } from "./widgets.js";

/** @import { Editor } from "./editor.js" */

export const studyTitles = { compare: "Compare codes", diff: "Two editions", sweep: "Sweep", size: "Least size", audit: "Claims" };

/** What each study says until it has an answer, and the settings without which it cannot run. @type {Record<string, {about: string, needs: string[]}>} */
const studies = {
  compare: { about: "Compare the strengths that the codes give this member, side by side.", needs: [] },
  diff: { about: "Choose two editions, to see what changed and how it affects this member.", needs: ["before", "after"] },
  sweep: { about: "Choose an input and its range, to see how each result changes and where a different provision takes over.", needs: ["input", "from", "to"] },
  size: { about: "Choose an input, to find the smallest value that passes every check.", needs: ["input"] },
  audit: { about: "Type the values from someone else's calculation, to see whether they agree and, if not, what would explain them.", needs: ["claims"] },
};

/** Milliseconds without a keystroke before a study runs. */
const typingPause = 350;

export class Studies {
  /** @type {Map<string, Job<StudyAnswer>>} */
  #jobs = new Map();
  #timer = 0;

  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    /** @type {Record<string, Row>} */
    this.settings = forTab.get(`studies ${editor.address}`) ?? {};
  }

  /** Null while a setting is missing. @param {string} study */
  request(study) {
    const settings = this.#settingsOf(study);
    const { draft, rulesVersion } = this.editor;
    const isComplete = studies[study].needs.every((name) => settings[name]?.trim() || Reflect.get(draft.content, name));
    return isComplete ? { draft, study, settings, rulesVersion } : null;
  }

  /** @param {string} study */
  formats(study) {
    const job = this.#jobOf(study);
    return job.isCurrent ? job.answer?.formats : [];
  }

  /** Runs the study that is in sight if it is out of date, and stops the others. @param {string} study */
  refresh(study) {
    this.cancel();
    if (study in studies && !this.#jobOf(study).isCurrent) void this.#jobOf(study).run();
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#jobs.forEach((job) => job.cancel());
  }

  /** @param {string} study @param {string} [condition] When the command would give this result. */
  view(study, condition) {
    const job = this.#jobOf(study);
    const isReady = this.request(study) !== null;
    const isIdle = isReady && !job.isRunning && !job.isCurrent && job.faults.length === 0;
    return [
      h("div.card.settings", {},
        this.#controls(study),
        h("div.job-slot", {}, job.progressView(), isIdle && h("button", { onclick: () => this.refresh(study) }, "Run"))),
      !isReady && h("p.about", {}, studies[study].about),
      faultList(job.faults),
      job.answer && outcome(job.isCurrent, h("div.card.report", {}, sheet(job.answer.markup)), commandView(job.answer.command, condition)),
    ];
  }

  /** @param {string} study */
  #settingsOf(study) {
    return (this.settings[study] ??= study === "compare" ? { limitStates: "all" } : {});
  }

  /** @param {string} study */
  #jobOf(study) {
    const job = this.#jobs.get(study) ?? new Job("study", () => this.request(study));
    this.#jobs.set(study, job);
    return job;
  }

  /** @param {string} study */
  #controls(study) {
    const settings = this.#settingsOf(study);
    const set = (/** @type {string} */ name) => (/** @type {string} */ text) => {
      settings[name] = text;
      forTab.set(`studies ${this.editor.address}`, this.settings);
      this.cancel();
      this.#timer = setTimeout(() => this.refresh(study), typingPause);
      redraw();
    };
    const text = (/** @type {string} */ name, /** @type {string} */ label, placeholder = "") =>
      labelled(label, textBox({ id: `study-${name}`, placeholder }, settings[name] ?? "", set(name)));
    const list = (/** @type {string} */ name, /** @type {string} */ label, /** @type {string[][]} */ options) =>
      labelled(label, dropdown({ id: `study-${name}` }, settings[name] ?? "", options, set(name)));

    const { rules = [], fields = [] } = this.editor.live ?? {};
    const numbers = fields.filter((field) => field.choices.length + field.columns.length === 0 && field.group !== "unused");
    const inputs = [["", "Choose"], ...numbers.map(({ name, title }) => [name, `${name}: ${title}`])];
    const unit = numbers.find(({ name }) => name === settings.input)?.units[0];
    const withUnit = unit ? `with a unit, such as ${unit}` : "";
    const editions = [["", "Choose"], ...rules.map(({ id, title, limitState }) => [id, `${title} (${limitState ?? "whole code"})`])];
    const limitStates = [...new Set(rules.flatMap(({ limitState }) => limitState ?? []))].map((state) => [state]);
    switch (study) {
      case "compare":
        return [
          list("limitStates", "Limit states", [["all", "All"], ...limitStates]),
          list("among", "Compare", [["", "Every code and equation"], ["chosen", "Only those chosen for this member"]]),
          list("detail", "Show", [["", "Tables and charts"], ["calculations", "The calculations too"]]),
        ];
      case "diff":
        return [list("before", "From", editions), list("after", "To", editions)];
      case "sweep":
        return [list("input", "Vary", inputs), text("from", "From", withUnit), text("to", "To", withUnit), text("also", "Also vary", "fc=4 ksi,6 ksi (optional)")];
      case "size":
        return [list("input", "Find the smallest", inputs), text("step", "Round up to", "1/16 in (optional)"), text("from", "From", "optional"), text("to", "To", "optional")];
      default:
        return labelled("Values to check, one per line", h("textarea", {
          id: "study-claims",
          rows: 3,
          spellcheck: "false",
          placeholder: "Vr = 3464 kip",
          value: settings.claims ?? "",
          oninput: (/** @type {Event} */ event) => set("claims")(valueOf(event)),
        }));
    }
  }
}
