// The TextMate grammars of source and of key scripts. Where two rules match at one place, the
// earlier wins.

/** @typedef {Record<string, string[]>} Words each kind's list, as words.c prints them */
/** @typedef {Record<string, unknown>} Rule */

const raw = String.raw;
const WORD_END = raw`(?=[\s;#]|[=~]>|$)`;
const REAL_OPERAND = raw`\s*(?:0?\d|(?:f\s*)?[a-e]|i|\(i\))`;
const TEXT = raw`((?:\\;|[^;\n])*)`;

const STEP = "support.function.step.k67";
const FLOW = "keyword.control.k67";
const DIRECTIVE = "storage.type.directive.k67";
const NUMBER = "constant.numeric.k67";
const NAME = "variable.other.k67";
const STRING = "string.unquoted.k67";
const OPERATOR = "keyword.operator.k67";

/** A pattern for any of the words. @param {string[]} words */
function any(words) {
  const escaped = words.map((word) => word.replace(/[$()*+.?[\]^{|}]/g, "\\$&"));
  return `(?:${escaped.join("|").replaceAll(" ", raw`\s+`)})`;
}

/** @param {string[]} scopes of a pattern's groups, in order */
function captures(scopes) {
  return Object.fromEntries(scopes.map((name, index) => [index + 1, { name }]));
}

/** @param {string} pattern @param {string[]} scopes @returns {Rule} */
function rule(pattern, ...scopes) {
  return { match: `(?i)${pattern}`, captures: captures(scopes) };
}

/** @param {string} pattern @param {string} scope */
function word(pattern, scope) {
  return rule(`(${pattern})${WORD_END}`, scope);
}

/**
 * A mnemonic takes a real operand, which may be joined to it, or else a name.
 * @param {string} pattern @param {string} scope @param {string} nameScope
 */
function mnemonic(pattern, scope, nameScope) {
  return [
    word(pattern + REAL_OPERAND, scope),
    rule(raw`(${pattern})(?:\s+(\w+))?${WORD_END}`, scope, nameScope),
  ];
}

const COMMENT = rule("(;.*)", "comment.line.semicolon.k67");
const OTHER_WORD = rule(raw`((?:(?![=~]>)[^\s;#])+)`, NAME);

/** @param {Words} words */
function steps(words) {
  return [
    word(raw`${any(words.counters)}(?:\s*(?:i|\(i\)))?|${any(words.flow)}`, FLOW),
    ...mnemonic(any(words.flagTests), FLOW, NAME),
    ...mnemonic(any(words.jumps), FLOW, "entity.name.function.label.k67"),
    word(any(words.steps), STEP),
    ...mnemonic(raw`${any(words.mnemonics)}(?:\s*[-+*/x×÷−])?`, STEP, NAME),
    word(raw`[fgh]|\.code\s+\h\h`, STEP),
    word(raw`[-+−]?(?:\d+[.,]?\d*|[.,]\d*)(?:e[-+−]?\d+)?|eex`, NUMBER),
  ];
}

/** @param {Words} words */
function script(words) {
  const operands = raw`((?:"[^"]*"|(?!=>|\s~>)[^;#\n])*)`;
  return [
    rule(raw`^\s*(${any(words.scriptDirectives)})${WORD_END}${operands}`, DIRECTIVE, STRING),
    rule(raw`([=~]>)((?:(?![=~]>)[^;#\n])*)`, OPERATOR, STRING),
    rule("(#.*)", "comment.line.number-sign.k67"),
    COMMENT,
    ...steps(words),
    word(any(words.keys), STEP),
    OTHER_WORD,
  ];
}

/** @param {string} keyword @param {Rule[]} patterns for its lines @returns {Rule} */
function block(keyword, patterns) {
  return {
    begin: raw`(?i)^\s*(${keyword})${WORD_END}${TEXT}`,
    end: raw`(?i)^\s*(\.end)${WORD_END}`,
    beginCaptures: captures([DIRECTIVE, STRING]),
    endCaptures: captures([DIRECTIVE]),
    patterns,
  };
}

/** The start of a line says what kind it is. @param {Words} words */
function source(words) {
  const allowance = rule(raw`(\.allow)${WORD_END}[^;\n]*`, DIRECTIVE);
  const values = [
    COMMENT,
    rule(raw`((?:\d+(?:[.,]\d+|\.)?|\.\d+)(?:e[-+−]?\d+)?(?![a-z0-9_])|#\h+)`, NUMBER),
    rule("([a-z0-9_]+)", NAME),
  ];
  const keys = { include: "source.k67keys" };
  const plotDirective = word(raw`^\s*(?!${any(words.scriptDirectives)}\b)\.[a-z]+`, DIRECTIVE);
  return [
    rule(raw`^\s*(;;.*)`, "comment.line.documentation.k67"),
    block(raw`\.plot`, [plotDirective, keys]),
    block(any(words.blockDirectives), [keys]),
    rule(raw`^\s*(${any(words.textDirectives)})${WORD_END}${TEXT}`, DIRECTIVE, STRING),
    {
      begin: raw`(?i)^\s*(${any(words.directives)})${WORD_END}`,
      end: "$",
      beginCaptures: captures([DIRECTIVE]),
      patterns: values,
    },
    {
      begin: raw`^(?=\s*(?:[^\s;.][^\s;]*\s+)?[-+*/×·⋅÷−]?=(?:[\s;]|$))`,
      end: "$",
      patterns: [
        allowance,
        rule(raw`(${any(words.functions)})(?=\s*\()`, "support.function.k67"),
        rule("([-+*/^=×·⋅÷−√²])", OPERATOR),
        ...values,
      ],
    },
    COMMENT,
    allowance,
    ...steps(words),
    OTHER_WORD,
  ];
}

/** Each language's grammar. @param {Words} words */
export function grammars(words) {
  return {
    k67: { scopeName: "source.k67", patterns: source(words) },
    k67keys: { scopeName: "source.k67keys", patterns: script(words) },
  };
}
