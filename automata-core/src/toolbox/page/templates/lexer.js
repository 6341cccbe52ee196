// Colours a text by its tokens, and explains the one that is chosen.

/** The most tokens and skips on the page, and the most parts of one that are explained. */
const [MOST_TOKENS, MOST_PARTS] = [20000, 40];

const ruleRows = [...byId("rules").querySelector("tbody").rows];
const frames = [...byId("figures").children];
const pictures = frames.map((frame) => Picture.allIn(frame)[0]);
let [scanner, tokens, chosen] = [undefined, [], 0];

/** @param {Token} token @returns {boolean} */
const isSkip = (token) => token.action?.sort === "skip";

/** @param {Token} token @param {number} index @returns {HTMLElement} */
function spanOf(token, index) {
  const [text, name] = [scanner.text(token.start, token.end), token.action?.name ?? "error"];
  const classes = [token.action?.sort ?? "error", !text && "empty", text[0] === "\n" && !isSkip(token) && "break"];
  const properties = { id: `t${index}`, className: classes.filter(Boolean).join(" "), role: "option", onclick: () => choose(index) };
  const span = make("span", { ...properties, title: `${name} ${token.start}–${token.end}` }, text);
  return token.action?.sort === "token" ? tint(span, token.action.kind) : span;
}

/** Lexes the text in the box, and chooses the token at its cursor. */
function load() {
  const { value, selectionStart } = byId("input");
  scanner = new Scanner(value);
  const found = scanner.tokens(MOST_TOKENS);
  tokens = found.tokens;
  byId("tokens").replaceChildren(...tokens.map(spanOf));
  const counts = { token: tokens.filter((token) => !isSkip(token)).length, error: tokens.filter((token) => !token.action).length };
  const listed = Object.entries(counts).map(([noun, count]) => `${count} ${noun}${count === 1 ? "" : "s"}`).join(", ");
  byId("count").textContent = found.isWhole ? listed : `${listed} in the first ${tokens.at(-1)?.end ?? 0} bytes, which is all that this page takes on`;
  const cursor = new TextEncoder().encode(value.slice(0, selectionStart)).length;
  const before = tokens.findLastIndex((token) => token.start < cursor && !isSkip(token));
  choose(before >= 0 ? before : Math.max(0, tokens.findIndex((token) => !isSkip(token))));
}

/** Lights the path in its mode's picture, and the rules that took part. @param {Account=} account */
function lightUp(account) {
  const mode = account?.part.before.mode ?? 0;
  frames.forEach((frame, index) => (frame.hidden = index !== mode));
  byId("mode").textContent = data.modes.length > 1 ? `of mode ${data.modes[mode].name}` : "";
  const nodes = account ? [account.first, ...account.steps.map((step) => step.node).filter((node) => node !== undefined)] : [];
  pictures[mode]?.light(nodes, nodes.slice(1).map((to, index) => [nodes[index], to]));
  const [row, winner] = [(rule) => ruleRows[data.rules[rule]?.row], account?.part.match?.rule];
  light(byId("rules"), (account?.steps[0]?.alive ?? []).filter((rule) => rule !== winner).map(row), "near");
  light(byId("rules"), [row(winner)]);
  reveal(byId("rules"), row(winner));
}

/** A token that was gathered from several matches has each as a line that opens. @param {Account[]} accounts @returns {HTMLElement[]} */
function partsOf(accounts) {
  return accounts.map((account, index) => {
    const { action, start, end } = account.part;
    const summary = make("summary", { onclick: () => lightUp(account) }, nameOf(action), " ", account.quote(start, end));
    return make("details", { name: "part", open: index === accounts.length - 1 }, summary, ...account.elements());
  });
}

/** @param {number} index */
function choose(index) {
  const [token, span] = [tokens[(chosen = index)], byId(`t${index}`)];
  byId("tokens").querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  if (!token) {
    byId("token").replaceChildren(make("p", { className: "hint" }, "Once there is text, this tells how each token came about."));
    return lightUp();
  }
  span.setAttribute("aria-selected", true);
  byId("tokens").setAttribute("aria-activedescendant", span.id);
  reveal(byId("tokens"), span);
  const accounts = token.parts.slice(-MOST_PARTS).map((part) => new Account(scanner, part));
  const place = make("small", {}, `bytes ${token.start} to ${token.end}`, token.parts.length > 1 ? `, in ${token.parts.length} parts` : "");
  const heading = make("h2", {}, nameOf(token.action), " ", accounts[0].quote(token.start, token.end), place);
  byId("token").replaceChildren(heading, ...(accounts.length > 1 ? partsOf(accounts) : accounts[0].elements()));
  lightUp(accounts.at(-1));
}

/** Chooses the first token from an index on, in a direction. @param {number} index @param {number} step @param {boolean=} withSkips */
function seek(index, step, withSkips) {
  while (tokens[index] && isSkip(tokens[index]) && !withSkips) index += step;
  if (tokens[index]) choose(index);
}

byId("back").onclick = (event) => seek(chosen - 1, -1, event.shiftKey);
byId("forward").onclick = (event) => seek(chosen + 1, 1, event.shiftKey);
document.onkeydown = (event) => {
  const move = { ArrowLeft: [chosen - 1, -1], ArrowRight: [chosen + 1, 1], Home: [0, 1], End: [tokens.length - 1, -1] }[event.key];
  const isTaken = event.target.matches("textarea, figure, .scroll:not(#tokens)");
  if (!move || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  seek(...move, event.shiftKey);
};
byId("input").oninput = load;
byId("rules").classList.toggle("plain", ruleRows.every((row) => row.cells[1].textContent === "main"));
byId("modes").hidden = frames.every((frame) => !frame.childElementCount);
load();
