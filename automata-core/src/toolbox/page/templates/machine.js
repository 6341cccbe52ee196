// Steps through an input in every stage of a machine at once.

/**
 * @typedef {{text: string, column: number}} InputSymbol `column` is that of its class, or -1.
 * @typedef {{states: number[], arrows: number[][], epsilon?: number[][]}} Active
 *   `arrows` read the last symbol, and `epsilon` lead on from there.
 */

/** @param {string} text @returns {InputSymbol[]} */
function symbolsOf(text) {
  const symbol = (text, code) => {
    const [, last, column] = rangeAt(data.classes, code) ?? [];
    return { text: visible(text), column: code <= last ? column : -1 };
  };
  if (data.words) return text.split(/[ \t]/).filter(Boolean).map((word) => symbol(word, data.words.indexOf(word)));
  if (!data.isBytes) return [...text].map((c) => symbol(c, c.codePointAt(0)));
  return [...new TextEncoder().encode(text)].map((byte) => symbol(byte < 128 ? String.fromCharCode(byte) : hex(byte), byte));
}

/** @param {number[]} states @param {number[][]} arrows @returns {Active} */
function closure(states, arrows) {
  const [reached, epsilon] = [new Set(states), []];
  for (const from of reached) {
    for (const to of data.nfa[from].epsilon) {
      reached.add(to);
      epsilon.push([from, to]);
    }
  }
  return { states: [...reached].sort((a, b) => a - b), arrows, epsilon };
}

/** @param {InputSymbol[]} symbols @returns {Active} */
function runNfa(symbols) {
  return symbols.reduce(({ states }, { column }) => {
    const arrows = states.flatMap((from) => data.nfa[from].moves.filter(([on]) => on.includes(column)).map(([, to]) => [from, to]));
    return closure(arrows.map(([, to]) => to), arrows);
  }, closure(data.starts, []));
}

/** @param {object[]} table @param {InputSymbol[]} symbols @returns {Active & {outputs: string[]}} */
function runDfa(table, symbols) {
  let [from, state] = [undefined, 0];
  const outputs = [table[0].output];
  for (const { column } of symbols) {
    [from, state] = [state, table[state].next[column]];
    if (state === undefined) return { states: [], arrows: [], outputs: [] };
    outputs.push(table[from].emits[column] ?? table[state].output);
  }
  return { states: [state], arrows: from === undefined ? [] : [[from, state]], outputs: outputs.filter((it) => it !== null) };
}

/** A section of the page. */
class Stage {
  /** @param {HTMLElement} section */
  constructor(section) {
    this.section = section;
    this.pictures = Picture.allIn(section);
    this.box = section.querySelector(".scroll");
    this.rows = [...section.querySelector("tbody").rows];
  }

  /** Lights the rows of the active states, and the cells that led to them. @param {Active} active @param {InputSymbol=} symbol */
  show({ states, arrows, epsilon = [] }, symbol) {
    this.pictures[0]?.light(states, [...arrows, ...epsilon]);
    const width = data.dfa[0].next.length;
    const cells = arrows.map(([from]) => [...this.rows[from].cells].at(symbol.column - width));
    light(this.box, [...states.map((state) => this.rows[state]), ...cells]);
    reveal(this.box, this.rows[states.at(-1)]);
  }

  /** Adds a button for each of some views, and shows one. @param {string[]} labels @param {(index: number) => void} show @param {number} first */
  offer(labels, show, first) {
    const choose = (chosen) => {
      buttons.forEach((button, index) => button.setAttribute("aria-pressed", index === chosen));
      show(chosen);
    };
    const buttons = labels.map((label, index) => make("button", { type: "button", onclick: () => choose(index) }, label));
    this.section.querySelector("h2").after(make("div", { className: "choices", hidden: labels.length < 2 }, ...buttons));
    choose(first);
  }
}

const stages = Object.fromEntries([...document.querySelectorAll("section")].map((it) => [it.id, new Stage(it)]));
let [symbols, step] = [[], 0];

/** Shows the machine after this many symbols. @param {number} count */
function goTo(count) {
  step = Math.max(0, Math.min(count, symbols.length));
  const [read, isLast] = [symbols.slice(0, step), step === symbols.length];
  const dfa = runDfa(data.dfa, read);
  stages.nfa?.show(runNfa(read), read.at(-1));
  (stages.subsets ?? stages.machine).show(dfa, read.at(-1));
  stages.minimal.show(runDfa(data.minimal, read), read.at(-1));

  const cells = [...byId("tape").children];
  light(byId("tape"), cells.slice(0, step), "read");
  light(byId("tape"), [cells[step - 1]]);
  reveal(byId("tape"), cells[Math.max(0, step - 1)]);
  for (const [id, isIdle] of Object.entries({ first: !step, back: !step, forward: isLast, last: isLast })) {
    byId(id).setAttribute("aria-disabled", isIdle);
  }
  byId("place").textContent = `${step} of ${symbols.length} read`;
  const [textContent, className] = verdict(dfa, isLast);
  Object.assign(byId("verdict"), { textContent, className });
}

/** @param {Active & {outputs: string[]}} dfa @param {boolean} isLast @returns {string[]} Its text and its class. */
function verdict({ states: [state], outputs }, isLast) {
  if (state === undefined && data.invalid) return [data.invalid, "bad"];
  if (data.hasOutput) return [outputs.join(" "), ""];
  if (!isLast) return ["", ""];
  return data.dfa[state]?.accepts ? ["accept", "good"] : ["reject", "bad"];
}

/** Takes the input from its box, and goes to its end. */
function load() {
  symbols = symbolsOf(byId("input").value);
  byId("tape").replaceChildren();
  symbols.forEach(({ text, column }, index) => {
    byId("tape").append(make("span", { className: column < 0 ? "foreign" : "", onclick: () => goTo(index + 1) }, text));
  });
  goTo(symbols.length);
}

/** Colours the states by their blocks after a round of minimization. @param {number} round */
function showRound(round) {
  const { pictures, box, rows } = stages.minimization;
  data.rounds[round].forEach((block, state) => pictures[0] && tint(pictures[0].parts.get(`s${state}`), block));
  light(box, [], "tinted");
  rows[round].querySelectorAll("span").forEach(tint);
  reveal(box, rows[round]);
}

function offerElimination() {
  const { pictures, box, rows, section } = stages.elimination;
  const frames = [...section.querySelector(".figures").children];
  const names = (picture) => [...picture.figure.querySelectorAll(".node text")].map((text) => text.textContent);
  // A state's name is in the picture before its removal, and not in the one after.
  const removed = pictures.map((picture, index) => (index ? names(pictures[index - 1]).find((name) => !names(picture).includes(name)) : ""));
  const show = (chosen) => {
    frames.forEach((frame, index) => (frame.hidden = index !== chosen));
    const changed = rows.filter((row) => chosen > 0 && row.cells[0].textContent === removed[chosen]);
    light(box, changed, "near");
    reveal(box, changed.at(-1) ?? rows[0]);
  };
  const labels = removed.map((name) => (name ? `remove ${name}` : "at first"));
  stages.elimination.offer(frames.length === pictures.length ? labels : [], show, 0);
}

const moves = { first: () => goTo(0), back: () => goTo(step - 1), forward: () => goTo(step + 1), last: () => goTo(Infinity) };
Object.entries(moves).forEach(([id, move]) => (byId(id).onclick = move));
document.onkeydown = (event) => {
  const isTyping = event.target === byId("input");
  const keys = isTyping ? { Enter: "first", ArrowUp: "back", ArrowDown: "forward" } : { Home: "first", ArrowLeft: "back", ArrowRight: "forward", End: "last" };
  // In a picture or a table that has the focus and is wider than its box, the keys scroll.
  const scrolls = event.target.matches("figure, .scroll") && event.target.scrollWidth > event.target.clientWidth;
  if (!keys[event.key] || scrolls || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  moves[keys[event.key]]();
  if (event.key === "Enter") byId("forward").focus();
};
byId("input").oninput = load;
for (const example of byId("examples").children) {
  example.onclick = () => {
    byId("input").value = example.value;
    load();
  };
}
const rounds = data.rounds.slice(0, 30).map((_, round) => `round ${round}`);
stages.minimization.offer(rounds, showRound, rounds.length - 1);
if (stages.elimination) offerElimination();
load();
