// The check of a member: the matrix, the drawings, the warnings, each calculation, and the value that is being followed.

import { h, redraw } from "./dom.js";
import { dropdown, scoreView, sheet, symbol } from "./widgets.js";

/** @import { Editor } from "./editor.js" */

export class Results {
  /** Where the focus goes back to when following ends. @type {Element | null} */
  #cameFrom = null;

  /** @param {Editor} editor @param {(path: string) => void} reveal Goes to a field of the form. */
  constructor(editor, reveal) {
    this.editor = editor;
    this.reveal = reveal;
  }

  view() {
    const answer = this.editor.results?.answer;
    return answer && [
      h("div.overview", {},
        h("section.card.matrix", {}, answer.matrix.rows.length > 0 ? this.#matrix(answer) : this.#list(answer)),
        h("div.drawings", {}, answer.figures.map((figure) => h("section.card.drawing", {}, sheet(figure)))),
        sheet(answer.warnings)),
      sheet(answer.scope),
      h("h2.section-title", {}, "Calculation", h("small", {}, "Click a value to see where it comes from")),
      answer.checks.map((check) => this.#fold(check, answer.matrix)),
    ];
  }

  trailView() {
    const trail = this.editor.results?.trail;
    const place = this.editor.followed.at(-1);
    if (!trail || !place) return null;

    const links = (/** @type {string} */ title, /** @type {Link[]} */ list) =>
      list.length > 0 && h("div.links", { key: title }, h("h3", {}, title), list.map((link) => this.#link(link, place)));
    const field = trail.field;
    return h("aside.trail", { id: "trail", tabindex: -1, "aria-label": "Where the value comes from", onshown: (/** @type {HTMLElement} */ panel) => panel.focus() },
      h("header", {},
        this.editor.followed.length > 1 && h("button", { "aria-label": "Back", onclick: () => this.#back() }, "←"),
        h("h2", {}, symbol(trail.value.symbol), trail.value.symbol ? " = " : `${trail.value.title}: `, trail.value.text),
        h("p", {}, [trail.value.symbol && trail.value.title, trail.clause, trail.context].filter(Boolean).join(" · ")),
        h("button", { "aria-label": "Close", onclick: () => this.stopFollowing() }, "×")),
      h("div.trail-body", { key: trail.value.id },
        h("div.trail-working", {},
          trail.why && h("p.why", {}, trail.why),
          trail.value.origin && h("p", {}, `This input is ${trail.value.origin}. `,
            field && h("button", { onclick: () => this.reveal(field) }, "Change it")),
          sheet(trail.working)),
        h("div.trail-links", {}, links("Uses", trail.uses), links("Used by", trail.usedBy))));
  }

  stopFollowing() {
    if (this.editor.followed.length === 0) return;

    this.editor.followed = [];
    redraw();
    if (this.#cameFrom instanceof HTMLElement) this.#cameFrom.focus();
  }

  /** @param {Place} place */
  #follow(place) {
    const isOnward = document.activeElement?.closest("#trail");
    if (!isOnward) this.#cameFrom = document.activeElement;
    this.editor.followed = isOnward ? [...this.editor.followed, place] : [place];
    document.getElementById("trail")?.focus();
    void this.editor.check();
  }

  #back() {
    this.editor.followed.pop();
    document.getElementById("trail")?.focus();
    void this.editor.check();
  }

  /** @param {Place} place */
  #open(place) {
    this.editor.opened.set(place.check, place);
    redraw();
    void this.editor.check();
  }

  /** @param {Score} score @param {Place} place @param {string} label */
  #cell(score, place, label) {
    const onclick = () => {
      if (this.editor.opened.has(place.check)) this.editor.opened.set(place.check, place);
      this.#follow(place);
    };
    return h("button.cell", { "aria-label": `${label}: ${score.text}, ${score.status}`, onclick }, scoreView(score));
  }

  /** @param {CheckHeading} check */
  #checkName(check) {
    return h("th", { scope: "row" }, check.limitState, h("small", {}, check.title));
  }

  /** @param {Answer} answer */
  #list({ checks }) {
    return h("table", { "aria-label": "Checks" }, h("tbody", {}, checks.map((check) =>
      h("tr", { key: check.id, "data-check": check.id },
        this.#checkName(check),
        h("td", {}, this.#cell(check.score, { check: check.id }, check.title)),
        h("td.summary", {}, check.summary)))));
  }

  /** Checks go down and load cases across, since the names of checks are the longer. @param {Answer} answer */
  #matrix({ checks, matrix }) {
    const cells = (/** @type {CheckHeading} */ check, /** @type {number} */ index) => matrix.rows.map(({ load, scores }) => {
      const score = scores[index] ?? check.score;
      const governs = matrix.count > 1 && check.load === load && score.tone !== "neutral";
      return h("td", { key: load, class: governs && "governs" }, this.#cell(score, { check: check.id, load }, `${check.title}, ${load}`));
    });

    // With more load cases than fit, the one that governs could be out of sight.
    const isWide = matrix.count > 3;
    const worst = (/** @type {CheckHeading} */ check) => isWide && h("td.worst", {}, this.#cell(check.score, { check: check.id }, check.title));
    const headings = ["Utilization", isWide && "Worst", ...matrix.rows.map(({ load }) => load)];
    const shown = matrix.rows.length < matrix.count ? `The ${matrix.rows.length} most severe of ${matrix.count} load cases are shown. ` : "";
    return [
      h("div.scroller", {}, h("table", { "aria-label": "Checks and load cases" },
        h("thead", {}, h("tr", {}, headings.map((heading) => heading !== false && h("th", { scope: "col" }, heading)))),
        h("tbody", {}, checks.map((check, index) =>
          h("tr", { key: check.id, "data-check": check.id }, this.#checkName(check), worst(check), cells(check, index)))))),
      matrix.count > 1 && h("p.hint", {}, `${shown}The case that governs each check is outlined.`),
    ];
  }

  /** @param {CheckHeading} check @param {Matrix} matrix */
  #fold(check, matrix) {
    const place = this.editor.opened.get(check.id);
    const worksheet = place && this.editor.results?.worksheets.find((each) => each.heading.id === check.id);
    const toggle = () => (this.editor.opened.delete(check.id) ? redraw() : this.#open({ check: check.id }));
    return h("section.card.calculation", { key: check.id },
      h("button.calculation-head", { "aria-expanded": String(place !== undefined), "data-check": check.id, onclick: toggle },
        h("strong", {}, check.limitState),
        h("span", {}, [check.title, check.load].filter(Boolean).join(" · ")),
        scoreView(check.score)),
      worksheet && this.#worksheet(worksheet, place, matrix));
  }

  /** @param {Worksheet} worksheet @param {Place} place @param {Matrix} matrix */
  #worksheet({ heading, inputs, passages, planes }, place, matrix) {
    const loads = [["", "The load case that governs"], ...matrix.rows.map(({ load }) => [load])];
    const planeOptions = planes.map((plane, index) => [index === 0 ? "" : "other", plane]);
    const passage = (/** @type {Passage} */ { markup, value }) => {
      const follow = () => value && getSelection()?.isCollapsed !== false && this.#follow({ ...place, value: value.id });
      const isFollowed = value && this.editor.followed.at(-1)?.check === place.check && this.editor.followed.at(-1)?.value === value.id;
      return h("div.passage", { key: value?.id, class: [value && "has-value", isFollowed && "is-followed"].filter(Boolean).join(" "), onclick: follow },
        sheet(markup),
        value && h("button.value", { "aria-label": `Follow ${value.title}`, "data-value": value.id }, value.text));
    };
    return h("div.worksheet", {},
      h("p.tools", {},
        matrix.count > 1 && dropdown({ "aria-label": "Load case" }, place.load ?? "", loads, (load) => this.#open({ ...place, load: load || null })),
        planes.length > 0 && dropdown({ "aria-label": "Plane" }, place.isOtherPlane ? "other" : "", planeOptions,
          (plane) => this.#open({ ...place, isOtherPlane: plane !== "" })),
        h("span", {}, heading.load)),
      h("div.inputs", {}, inputs.map((input) =>
        h("button.value", { key: input.id, title: input.title, "data-value": input.id, onclick: () => this.#follow({ ...place, value: input.id }) },
          symbol(input.symbol), ` = ${input.text}`, input.origin !== "given" && h("small", {}, input.origin)))),
      passages.map(passage));
  }

  /** @param {Link} link @param {Place} place */
  #link(link, place) {
    return h("button.link", { key: link.id, "data-value": link.id, onclick: () => this.#follow({ ...place, value: link.id }) },
      symbol(link.symbol), h("span", {}, link.title), h("strong", {}, link.text));
  }
}
