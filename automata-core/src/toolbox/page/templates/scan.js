// Finds tokens as docs/rules.md defines them, by simulating the lexer's NFA, and keeps the evidence.

/**
 * @typedef {{sort: string, name: string, kind: ?number, changes: object[]}} Action
 * @typedef {{state: number, slots: number[]}} Thread `slots` has the offsets of groups.
 * @typedef {{rule: number, end: number, slots: number[]}} Match
 * @typedef {{end: number, alive: number[]}} Step A letter, and the rules that have a thread after it.
 * @typedef {{mode: number, stack: number[]}} Modes
 * @typedef {object} Part One match, or a stretch that nothing matches.
 * @property {number} start @property {number} end
 * @property {?Action} action What it means, or nothing if it is an error.
 * @property {string} cause `rule`, `other`, `end`, `none`, `unclosed`, `full`, `empty` or `unfinished`.
 * @property {Modes} before @property {Modes} after
 * @property {Match=} match @property {Uint8Array=} closer
 * @typedef {{start: number, end: number, action: ?Action, parts: Part[]}} Token A skip is one too.
 */

const EDGE = 0;
/** The symbols beyond ASCII, as in runtime/decoder. */
const [NO_CHARACTER, FIRST_CLASS, PAIR_WIDTH] = [128, 129, 128];
/** How many threads may be stepped for one text. Unlike the real lexer, this has no guard against quadratic time. */
const MOST_WORK = 3e7;

/** @param {number[][]} edges @param {number} symbol @returns {number[]} */
const targetsOn = (edges, symbol) => edges.filter(([first, last]) => first <= symbol && symbol <= last).map((edge) => edge[2]);

/** The letters of a character, each as its symbols. @param {string} c @param {Uint8Array} bytes @returns {number[][]} */
function spell(c, bytes) {
  const { spelling, classes } = data.alphabet;
  if (bytes.length === 1 || spelling === "Bytes") return [...bytes].map((byte) => [byte]);
  const [, number] = rangeAt(classes, c.codePointAt(0));
  if (spelling === "Single") return [[FIRST_CLASS + number]];
  if (spelling === "Paired") return [[FIRST_CLASS + Math.floor(number / PAIR_WIDTH), 128 + (number % PAIR_WIDTH)]];
  const mark = (index) => (index === 0 ? FIRST_CLASS + number : index === bytes.length - 1 ? FIRST_CLASS + 2 + number : NO_CHARACTER);
  return [...bytes].map((byte, index) => [mark(index), byte]);
}

/** A text, and the lexer's work on it. All offsets are bytes. */
class Scanner {
  /** @param {string} text */
  constructor(text) {
    this.bytes = new TextEncoder().encode(text);
    /** @type {{symbols: number[], end: number}[]} By the offsets where they start. */
    this.letters = [];
    /** @type {number[]} By the offset where a letter ends, that where it starts. */
    this.earlier = [];
    let at = 0;
    for (const c of this.text(0, this.bytes.length)) {
      const width = [0x80, 0x800, 0x10000, Infinity].findIndex((limit) => c.codePointAt(0) < limit) + 1;
      const letters = spell(c, this.bytes.subarray(at, at + width));
      for (const symbols of letters) {
        const end = at + width / letters.length;
        [this.letters[at], this.earlier[end], at] = [{ symbols, end }, at, end];
      }
    }
    this.hasBom = data.startsAfterBom && text.startsWith("\uFEFF");
    this.work = 0;
    this.seen = new Float64Array(data.nfa.length);
  }

  /** The text between two offsets, with escapes for the bytes of a character that they cut. @returns {string} */
  text(start, end) {
    const isInside = (at) => (this.bytes[at] & 0xc0) === 0x80;
    let [first, last] = [start, end];
    while (first < end && isInside(first)) first++;
    while (last > first && isInside(last)) last--;
    const cut = (from, to) => [...this.bytes.subarray(from, to)].map(hex).join("");
    return cut(start, first) + new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.bytes.subarray(first, last)) + cut(last, end);
  }

  /** What assertions see before an offset, in a match that starts at `start`. @returns {number} */
  before(at, start) {
    return at === 0 || (this.hasBom && at === 3 && start === 3) ? EDGE : data.alphabet.sides[this.letters[this.earlier[at]].symbols[0]][1];
  }

  /** The threads that read or accept, after all ε-edges, in order of preference. @param {Thread[]} threads @returns {Thread[]} */
  closure(threads, at, start) {
    const [before, after] = [this.before(at, start), this.letters[at] ? data.alphabet.sides[this.letters[at].symbols[0]][0] : EDGE];
    const [open, reached, round] = [threads.reverse(), [], ++this.work];
    let matchedLazily;
    for (let thread; (thread = open.pop()); this.work++) {
      const { rule, to, holds, slot, back } = data.nfa[thread.state];
      if (this.seen[thread.state] === round || (rule === matchedLazily && !(back > 0))) continue;
      this.seen[thread.state] = round;
      if (!to) reached.push(thread);
      if (back !== undefined && data.rules[rule].isLazy) matchedLazily = rule;
      if (!to || (holds && !((holds[before] >> after) & 1))) continue;
      const slots = slot === undefined ? thread.slots : Object.assign([...thread.slots], { [slot]: at });
      for (let index = to.length; index--; ) open.push({ state: to[index], slots });
    }
    return reached;
  }

  /**
   * Every match of a mode's rules that starts at an offset, as far as any rule can read.
   * @param {number} mode @param {number} start @param {Step[]=} steps Gets each letter that is read. @returns {Match[]}
   */
  matches(mode, start, steps) {
    const found = [];
    let threads = this.closure(data.starts[mode].map((state) => ({ state, slots: [] })), start, start);
    for (let at = start; ; ) {
      for (const { state, slots } of threads.filter(({ state }) => !data.nfa[state].reads)) {
        let { rule, back } = data.nfa[state];
        let end = at;
        while (back--) end = this.earlier[end];
        found.push({ rule, end, slots });
      }
      threads = threads.filter(({ state }) => data.nfa[state].reads);
      if (!threads.length || at === this.bytes.length) return found;
      for (const symbol of this.letters[at].symbols) {
        // A match that the first symbol of a pair decides waits for the second.
        const read = ({ state, slots }) => (data.nfa[state].reads ? targetsOn(data.nfa[state].reads, symbol) : [state]).map((state) => ({ state, slots }));
        threads = threads.flatMap(read);
      }
      at = this.letters[at].end;
      steps?.push({ end: at, alive: [...new Set(threads.map(({ state }) => data.nfa[state].rule))] });
      threads = this.closure(threads, at, start);
    }
  }

  /** The longest match; then a literal; then the earlier rule. @returns {Match|undefined} */
  best(mode, start) {
    const rank = (match) => Number(data.rules[match.rule].isLiteral);
    const beats = (a, b) => (a.end - b.end || rank(a) - rank(b) || b.rule - a.rule) > 0;
    return this.matches(mode, start).reduce((best, match) => (!best || beats(match, best) ? match : best), undefined);
  }

  /** Where the token of a match ends, before its `followed_by`. @param {Match} match @returns {number} */
  tokenEnd({ rule, end }, start) {
    const { tail = 0, token, head, shortest } = data.rules[rule].ahead ?? {};
    if (head === undefined) return token === undefined ? end - tail : start + token;
    const ends = this.matches(head, start).map((match) => match.end).filter((at) => at <= end);
    ends.sort((a, b) => (shortest ? a - b : b - a));
    return ends.find((at) => this.matches(head + 1, at).some((match) => match.end === end));
  }

  /** The bytes that end a token with `until`. @param {Match} match @returns {Uint8Array|undefined} */
  closer({ rule, slots }) {
    const group = (index) => [...this.bytes.subarray(slots[2 * index] ?? 0, slots[2 * index + 1] ?? 0)];
    const items = data.rules[rule].closer?.flatMap((item) => (item < 256 ? [item] : group(item - 256)));
    return items && Uint8Array.from(items);
  }

  /** The offset after the character at an offset, or in bytes mode after the byte. @returns {number} */
  afterCharacter(at) {
    do at++;
    while (!data.isBytes && (this.bytes[at] & 0xc0) === 0x80);
    return at;
  }

  /** @param {number} start @param {Modes} before @returns {Part} */
  part(start, before) {
    const [match, { other }, { length }] = [this.best(before.mode, start), data.modes[before.mode], this.bytes];
    const part = { start, before, after: before, match, action: null, cause: "none", end: this.afterCharacter(start) };
    if (match) {
      Object.assign(part, { action: data.rules[match.rule].action, cause: "rule", end: this.tokenEnd(match, start), closer: this.closer(match) });
    } else if (other) {
      Object.assign(part, { action: other, cause: "other" });
      while (part.end < length && this.work < MOST_WORK && !this.best(before.mode, part.end)) part.end = this.afterCharacter(part.end);
    }
    if (part.closer) {
      while (part.end <= length && !part.closer.every((byte, index) => this.bytes[part.end + index] === byte)) part.end++;
      if (part.end > length) return { ...part, end: length, action: null, cause: "unclosed" };
      part.end += part.closer.length;
    }
    let { mode, stack } = before;
    for (const change of part.action?.changes ?? []) {
      if (change.pop && !stack.length) return { ...part, action: null, cause: "empty" };
      if ("push" in change && stack.length === data.depth) return { ...part, action: null, cause: "full" };
      [mode, stack] = change.pop ? [stack.at(-1), stack.slice(0, -1)] : "push" in change ? [change.push, [...stack, mode]] : [change.goto, stack];
    }
    return { ...part, after: { mode, stack } };
  }

  /** The tokens and skips, and whether they reach the end. @param {number} most @returns {{tokens: Token[], isWhole: boolean}} */
  tokens(most) {
    const tokens = [];
    let [at, modes, parts] = [0, { mode: 0, stack: [] }, []];
    const finish = ({ action }) => tokens.push({ start: parts[0].start, end: at, action, parts: parts.splice(0) });
    while (at < this.bytes.length) {
      const part = this.part(at, modes);
      if (tokens.length >= most || this.work >= MOST_WORK) return { tokens, isWhole: false };
      [at, modes] = [part.end, part.after];
      parts.push(part);
      if (part.action?.sort !== "more") finish(part);
    }
    const action = data.modes[modes.mode].end;
    if (parts.length || action?.sort === "token") {
      parts.push({ start: at, end: at, before: modes, after: modes, action, cause: action ? "end" : "unfinished" });
      finish(parts.at(-1));
    }
    return { tokens, isWhole: true };
  }

  /**
   * A part's scan again, letter by letter, with the nodes that it passes in its mode's picture.
   * @param {Part} part @returns {{first: number, steps: (Step & {node: number})[], matches: Match[]}}
   */
  trace({ start, before }) {
    const [steps, { dfaStarts, nodes }] = [[], data.modes[before.mode]];
    const matches = this.matches(before.mode, start, steps);
    const numbers = new Map(nodes.map((state, node) => [state, node]));
    let state = dfaStarts[this.before(start, start)];
    const first = numbers.get(state);
    for (const step of steps) {
      for (const symbol of this.letters[this.earlier[step.end]].symbols) state = targetsOn(data.dfa[state] ?? [], symbol)[0];
      step.node = numbers.get(state);
    }
    return { first, steps, matches };
  }
}

