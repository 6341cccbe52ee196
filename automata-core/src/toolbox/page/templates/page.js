// What the pages of machines and of lexers share.

const data = JSON.parse(document.getElementById("data").textContent);

/** @param {string} id @returns {HTMLElement} */
const byId = (id) => document.getElementById(id);

/**
 * A new element. A string among its children is only ever text.
 * @param {string} tag @param {object} properties @param {...(Node|string)} children @returns {HTMLElement}
 */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * Gives an element the colour with this number. Neighbouring numbers are far apart in hue.
 * @template {Element} E @param {E} element @param {number} number @returns {E}
 */
function tint(element, number) {
  element.classList.add("tinted");
  element.style.setProperty("--hue", (245 + 137.5 * number) % 360);
  return element;
}

/**
 * The last of some ranges, in order of their first members, that starts at `code` or before.
 * @param {number[][]} ranges @param {number} code @returns {number[]|undefined}
 */
function rangeAt(ranges, code) {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = ranges[middle][0] <= code ? [middle + 1, high] : [low, middle];
  }
  return ranges[low - 1];
}

/** @param {number} byte @returns {string} */
const hex = (byte) => "\\x" + byte.toString(16).toUpperCase().padStart(2, "0");

/** Text in which every character can be seen. @param {string} text @returns {string} */
function visible(text) {
  const names = { " ": "␣", "\n": "\\n", "\t": "\\t", "\r": "\\r" };
  return text.replace(/[\0- \x7F]/g, (c) => names[c] ?? hex(c.charCodeAt(0)));
}

/** Scrolls a box, and not the page, until it shows `element`. @param {Element} box @param {Element=} element */
function reveal(box, element) {
  if (!element) return;
  const [outer, inner] = [box, element].map((it) => it.getBoundingClientRect());
  const top = outer.top + (box.querySelector("th")?.offsetHeight ?? 0);
  if (inner.top < top || inner.bottom > outer.bottom) {
    box.scrollTop += inner.top - top - Math.max(0, (outer.bottom - top - inner.height) / 2);
  }
  if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.right)) {
    box.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  }
}

/** Gives a class to these elements in a box, and to no others. @param {Element} box @param {Element[]} elements */
function light(box, elements, name = "lit") {
  box.querySelectorAll("." + name).forEach((element) => element.classList.remove(name));
  elements.forEach((element) => element?.classList.add(name));
}

/** A picture by Graphviz, whose states and arrows can be lit. */
class Picture {
  /** @param {HTMLElement} figure */
  constructor(figure) {
    this.figure = figure;
    /** @type {Map<string, Element>} By names such as `s0` and `s0->s1`. */
    this.parts = new Map();
    for (const title of figure.querySelectorAll("title")) {
      this.parts.set(title.textContent, title.parentElement);
      title.remove();
    }
    const [, , width, height] = figure.querySelector("svg").getAttribute("viewBox").split(" ");
    figure.style.setProperty("--width", width);
    figure.style.setProperty("--height", height);
  }

  /** @param {Element} box @returns {Picture[]} */
  static allIn(box) {
    return [...box.querySelectorAll("figure")].map((figure) => new Picture(figure));
  }

  /** Lights states and arrows, and shows the last of the states. @param {number[]} states @param {number[][]} arrows */
  light(states, arrows) {
    const nodes = states.map((state) => this.parts.get(`s${state}`));
    light(this.figure, [...nodes, ...arrows.map(([from, to]) => this.parts.get(`s${from}->s${to}`))]);
    reveal(this.figure, nodes.at(-1));
  }
}

byId("theme").onclick = () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
};

