// Prints a line for each file: the tokens that acorn finds, or why it refuses the file.
// It runs the whole parser, since acorn's tokenizer alone guesses what a slash is.

const acorn = require("acorn");
const fs = require("fs");

const KINDS = new Map([
  ["name", "Name"],
  ["privateId", "PrivateName"],
  ["num", "Number"],
  ["string", "String"],
  ["regexp", "Regex"],
  ["template", "TemplateText"],
  ["invalidTemplate", "TemplateText"],
  ["/", "Slash"],
  ...["(", "[", "{", "${"].map((label) => [label, "Open"]),
  ...[")", "]", "}"].map((label) => [label, "Close"]),
]);

function parse(source, sourceType) {
  const tokens = [];
  let lastKind;
  acorn.parse(source, {
    ecmaVersion: "latest",
    sourceType,
    allowHashBang: true,
    allowReturnOutsideFunction: true,
    onComment: (_isBlock, _text, start, end) => tokens.push({ kind: "Comment", start, end }),
    onToken({ type, start, end }) {
      const text = source.slice(start, end);
      let kind = KINDS.get(type.label) ?? "Punct";
      if (type.label === "`") {
        kind = lastKind === "TemplateText" ? "TemplateEnd" : "TemplateStart";
      } else if (type.keyword || kind === "Name") {
        // Versions of acorn differ on a keyword that names a property.
        kind = Object.hasOwn(acorn.keywordTypes, text) ? "Keyword" : "Name";
      } else if (kind === "Punct" && text === "/=") {
        kind = "Slash";
      }
      lastKind = kind;
      // The end of the file is an empty token, and so is a template's text where it has none.
      if (text) tokens.push({ kind, start, end });
    },
  });
  return tokens.sort((a, b) => a.start - b.start);
}

function answer(data) {
  const source = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(data);
  let tokens;
  try {
    tokens = parse(source, "module");
  } catch {
    tokens = parse(source, "script");
  }
  // acorn counts in UTF-16, and we count in bytes.
  let [units, bytes] = [0, 0];
  function offset(next) {
    bytes += Buffer.byteLength(source.slice(units, next));
    units = next;
    return bytes;
  }
  return tokens.map(({ kind, start, end }) => `${kind} ${offset(start)} ${offset(end)}`).join(" ");
}

for (const path of process.argv.slice(2)) {
  const data = fs.readFileSync(path);
  try {
    console.log(answer(data));
  } catch (error) {
    console.log(`!${error.message}`);
  }
}
