import fc from 'fast-check';
import { evaluate, parse } from 'pipelet';
import { expect, test } from 'vitest';

// A model that shares nothing with the parser: a tree is printed with as few parentheses as the language's table
// allows, and must come back the same.
const LEVELS = {
  '??': 2,
  '||': 3,
  '&&': 4,
  '==': 5,
  '!=': 5,
  '===': 5,
  '!==': 5,
  '<': 6,
  '<=': 6,
  '>': 6,
  '>=': 6,
  in: 6,
  '+': 7,
  '-': 7,
  '*': 8,
  '/': 8,
  '%': 8,
};
const [PIPE, TERNARY, UNARY, ATOM] = [0, 1, 9, 10];

function write(tree, least) {
  const [text, level] = (() => {
    if (tree.name) return [tree.name, ATOM];
    if (tree.sign) return [`${tree.sign} ${write(tree.operand, UNARY)}`, UNARY];
    if (tree.test)
      return [`${write(tree.test, TERNARY + 1)} ? ${write(tree.yes, TERNARY)} : ${write(tree.no, TERNARY)}`, TERNARY];
    if (tree.piped) return [`${write(tree.piped, PIPE)} | f:${write(tree.argument, TERNARY + 1)}`, PIPE];
    const own = LEVELS[tree.operator];
    return [`${write(tree.left, own)} ${tree.operator} ${write(tree.right, own + 1)}`, own];
  })();
  return level < least ? `(${text})` : text;
}

const trees = (operators, signs) =>
  fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.record({ name: fc.constantFrom('a', 'b', 'c', 'z') }),
      fc.record({ sign: fc.constantFrom(...signs), operand: tie('tree') }),
      {
        weight: 5,
        arbitrary: fc.record({ operator: fc.constantFrom(...operators), left: tie('tree'), right: tie('tree') }),
      },
      fc.record({ test: tie('tree'), yes: tie('tree'), no: tie('tree') }),
      fc.record({ piped: tie('tree'), argument: tie('tree') }),
    ),
  })).tree;

function treeOf(node) {
  if (node.type === 'variable') return { name: node.name };
  if (node.type === 'unary') return { sign: node.operator, operand: treeOf(node.operand) };
  if (node.type === 'conditional')
    return { test: treeOf(node.test), yes: treeOf(node.consequent), no: treeOf(node.alternate) };
  if (node.type === 'call') return { piped: treeOf(node.args[0]), argument: treeOf(node.args[1]) };
  return { operator: node.operator, left: treeOf(node.left), right: treeOf(node.right) };
}

test('every operator groups as the table says', () => {
  fc.assert(
    fc.property(trees(Object.keys(LEVELS), ['!', '-']), (tree) => {
      expect(treeOf(parse(`{{ ${write(tree, PIPE)} }}`).body[0].value)).toEqual(tree);
    }),
  );
});

const values = { a: 7, b: 3, c: -2, z: 0 };
const f = (left, right) => 2 * left + right;
const MEANINGS = {
  '??': (x, y) => x ?? y,
  '||': (x, y) => x || y,
  '&&': (x, y) => x && y,
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
};

function modelled(tree) {
  if (tree.name) return values[tree.name];
  if (tree.sign) return -modelled(tree.operand);
  if (tree.test) return modelled(modelled(tree.test) ? tree.yes : tree.no);
  return tree.piped
    ? f(modelled(tree.piped), modelled(tree.argument))
    : MEANINGS[tree.operator](modelled(tree.left), modelled(tree.right));
}

test('expressions give the values of the model', () => {
  fc.assert(
    fc.property(trees(Object.keys(MEANINGS), ['-']), (tree) => {
      expect(evaluate(write(tree, PIPE), values, { formatters: { f } })).toBe(modelled(tree) + 0);
    }),
  );
});
