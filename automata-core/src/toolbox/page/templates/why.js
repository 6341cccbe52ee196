// Tells how a token came about: its path, the rules that were alive, why it won, and the modes.

/** The most rules in a list, and the most steps in a path. */
const [MOST_NAMED, MOST_STEPS] = [8, 60];

/** @param {?Action} action @returns {HTMLElement} */
function nameOf(action) {
  const name = make("span", { className: action ? "name" : "name error" }, action?.name ?? "error");
  return action?.sort === "token" ? tint(name, action.kind) : name;
}

/** Rules by name, and by line where a name has several. @param {number[]} rules @returns {(Node|string)[]} */
function listOf(rules) {
  const named = rules.slice(0, MOST_NAMED).flatMap((rule, index) => {
    const { action, row } = data.rules[rule];
    const name = nameOf(action);
    const isShared = data.rules.some((other) => other.action.name === action.name && other.row !== row);
    if (isShared) name.append(make("sub", { title: "Its line" }, ruleRows[row].cells[0].textContent));
    return index ? [" ", name] : [name];
  });
  return rules.length > MOST_NAMED ? [...named, ` and ${rules.length - MOST_NAMED} more`] : named;
}

/** Text that can be seen, without the middle of a long one. @param {string} text @returns {string} */
function shortened(text, most = 24) {
  const all = [...text];
  return visible(all.length > most ? all.slice(0, most / 2).join("") + "…" + all.slice(-most / 2).join("") : text);
}

/** The evidence for one part of a token. */
class Account {
  /** @param {Scanner} scanner @param {Part} part */
  constructor(scanner, part) {
    Object.assign(this, { scanner, part }, scanner.trace(part));
    /** @type {Map<number, number[]>} By offset, the rules whose matches end there. */
    this.ending = new Map();
    this.matches.forEach(({ rule, end }) => this.ending.set(end, [...new Set([...(this.ending.get(end) ?? []), rule])]));
    /** The steps, with one for each run of letters in which nothing changes. */
    this.runs = [];
    for (const step of this.steps) {
      const [last, matched] = [this.runs.at(-1), this.ending.get(step.end) ?? []];
      const key = JSON.stringify([step.node, step.alive, matched, step.end > part.match?.end]);
      if (last?.key === key) last.end = step.end;
      else this.runs.push({ ...step, start: last?.end ?? part.start, matched, key });
    }
  }

  /** @returns {HTMLElement} */
  quote(start, end) {
    return make("code", {}, shortened(this.scanner.text(start, end)));
  }

  /** Why a rule won over the others. @returns {(Node|string)[][]} Sentences. */
  contest() {
    const { start, match: { rule, end } } = this.part;
    const rivals = this.ending.get(end).filter((other) => other !== rule);
    const shorter = [...new Set(this.matches.map((match) => match.rule))].filter((other) => !this.ending.get(end).includes(other));
    const patterns = rivals.filter((other) => data.rules[rule].isLiteral && !data.rules[other].isLiteral);
    const later = rivals.filter((other) => !patterns.includes(other));
    const beyond = this.runs.findLast((run) => run.end > end && run.alive.some((other) => !this.ending.get(end).includes(other) || run.start > end));
    return [
      rivals.length || shorter.length ? [...listOf([rule]), " matches ", this.quote(start, end), ", and no match is longer."] : ["Only ", ...listOf([rule]), " matches here, and it matches ", this.quote(start, end), "."],
      shorter.length && [...listOf(shorter), " matched less."],
      patterns.length && [...listOf(patterns), " matched as much, but a literal beats a pattern."],
      later.length && [...listOf(later), " matched as much, but the earlier rule wins."],
      beyond && [...listOf(beyond.alive), " read on through ", this.quote(end, beyond.end), " in vain, so the next token reads that again."],
      data.rules[rule].isLazy && ["A lazy repeat stops as soon as the rest can match."],
    ];
  }

  /** @returns {HTMLElement[]} */
  reasons() {
    const { start, end, match, closer, cause, action } = this.part;
    const closing = closer && make("code", {}, shortened(new TextDecoder().decode(closer)));
    const causes = {
      none: ["No rule matches here, so ", this.quote(start, end), " is an error, and lexing goes on after it."],
      other: ["No rule starts a match anywhere in ", this.quote(start, end), ", so the mode's ", make("code", {}, "other"), " rule takes it."],
      end: ["The input ends in this mode, which has an ", make("code", {}, "end"), " rule."],
      unfinished: ["The input ends while text is waiting, and this mode has no ", make("code", {}, "end"), " rule. So that text is an error."],
      unclosed: ["Its closer ", closing, " never comes, so the rest of the input is an error."],
      full: [`It pushes a mode, but the stack is full at ${data.depth}. So the match is an error.`],
      empty: ["It pops a mode, but the stack is empty. So the match is an error."],
    };
    const sentences = [
      ...(match ? this.contest() : []),
      match && end < match.end && [this.quote(end, match.end), " only has to follow. It counts toward the length, and is read again."],
      closer && cause !== "unclosed" && ["The token then runs through the first ", closing, "."],
      causes[cause],
      action?.sort === "more" && ["The text waits, and becomes the start of the next token."],
    ];
    return sentences.filter(Boolean).map((sentence) => make("p", {}, ...sentence));
  }

  /** The runs that are shown: all, or those at either end of a long scan. @returns {?object[]} */
  shown() {
    return this.runs.length > MOST_STEPS ? [...this.runs.slice(0, MOST_STEPS / 2), null, ...this.runs.slice(-MOST_STEPS / 2)] : this.runs;
  }

  /** @returns {HTMLElement} */
  path() {
    const end = this.part.match?.end ?? this.part.start;
    const part = (text, ...classes) => make("span", { className: classes.filter(Boolean).join(" ") }, String(text));
    const step = (run) => [
      part(shortened(this.scanner.text(run.start, run.end), 12), "arrow", run.end > end && "beyond"),
      run.node === undefined ? part("✕", "stop") : part(run.node, "state", run.matched.length && "accepts", run.end === end && "winner", run.end > end && "beyond"),
    ];
    return make("div", { className: "path" }, part(this.first, "state"), ...this.shown().flatMap((run) => (run ? step(run) : [part("…", "stop")])));
  }

  /** @returns {HTMLElement} */
  table() {
    const row = (tag, ...cells) => make("tr", {}, ...cells.map((cell) => make(tag, {}, ...cell)));
    const step = (run) => {
      const alive = run.alive.length ? listOf(run.alive) : ["none"];
      const cells = row("td", [this.quote(run.start, run.end)], [String(run.node ?? "")], alive, listOf(run.matched));
      return Object.assign(cells, { className: run.end === this.part.match?.end ? "near" : "" });
    };
    const body = make("tbody", {}, ...this.shown().map((run) => (run ? step(run) : row("td", ["…"], [], [], []))));
    const head = make("thead", {}, row("th", ["read"], ["state"], ["still alive"], ["matched"]));
    return make("div", { className: "scroll", tabIndex: 0 }, make("table", {}, head, body));
  }

  /** @returns {HTMLElement} */
  modes() {
    const stack = ({ mode, stack }) => make("span", { className: "stack" }, ...[...stack, mode].map((it) => make("span", {}, data.modes[it].name)));
    const [before, after] = [this.part.before, this.part.after].map(stack);
    return make("p", {}, before, ...(before.isEqualNode(after) ? [] : [" becomes ", after]));
  }

  /** @returns {HTMLElement[]} */
  elements() {
    const titled = (title, ...content) => [make("h3", {}, title), ...content];
    return [
      ...titled("Why", ...this.reasons()),
      ...(this.runs.length ? titled("Path", this.path(), this.table()) : []),
      ...titled("Mode stack", this.modes()),
    ];
  }
}

