/** ESLint rules for the imports within src: the order of the folders, and no cycles of values. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** Whether an import or export names only types, and so is gone at run time. */
function isTypeOnly(node) {
  const clause = node.importClause ?? node;
  if (clause.isTypeOnly) return true;
  const names = (clause.namedBindings ?? clause.exportClause)?.elements;
  return !clause.name && names?.length > 0 && names.every((name) => name.isTypeOnly);
}

/** The relative imports in `text`, each with the file that it names and its place in the text. */
function importsIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const found = [];
  const visit = (node) => {
    const isLazy =
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const specifier = isLazy ? node.arguments[0] : node.moduleSpecifier;
    if (specifier?.text?.startsWith('.')) {
      const to = resolve(dirname(file), specifier.text.replace(/\.js$/, '.ts'));
      found.push({ to, isLazy, isType: isTypeOnly(node), at: specifier.getStart(source) });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

/** A rule that asks `check` for a complaint about each import of a file. */
function importRule(schema, check) {
  const create = (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const one of importsIn(filename, sourceCode.text)) {
        const message = check(one, context);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(one.at), message });
      }
    },
  });
  return { meta: { type: 'problem', schema }, create };
}

const nameOf = (file, cwd) => relative(cwd, file).replaceAll(sep, '/');

/** The index of the longest of `folders` that holds the file, or -1. */
function rankOf(name, folders) {
  const holding = folders.filter((folder) => `${name}/`.startsWith(`${folder}/`));
  return folders.indexOf(holding.sort((a, b) => b.length - a.length)[0]);
}

const order = importRule([{ type: 'object' }], ({ to, isType }, { filename, cwd, options }) => {
  const { folders, laterTypes } = options[0];
  const [own, other] = [filename, to].map((file) => rankOf(nameOf(file, cwd), folders));
  if (own < 0 || other <= own) return undefined;
  const [from, later] = [folders[own], folders[other]];
  const mayNameTypes = laterTypes[from]?.includes(later) ?? true;
  if (isType && mayNameTypes) return undefined;
  const allowed = mayNameTypes ? 'only types' : 'nothing';
  return `${from} comes before ${later}, so it may import ${allowed} from there.`;
});

const isEager = ({ isType, isLazy }) => !isType && !isLazy;
const known = new Map();

/** The files that must run before this one. An editor keeps the rules loaded while files change. */
function needsOf(file) {
  if (!existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const needs = importsIn(file, readFileSync(file, 'utf8')).filter(isEager);
    known.set(file, { mtimeMs, needs: needs.map(({ to }) => to) });
  }
  return known.get(file).needs;
}

/** The shortest chain of imports from `start` to `goal`, if there is one. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of needsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

const noCycle = importRule([], (one, { filename, cwd }) => {
  const chain = isEager(one) && chainBetween(one.to, filename);
  return chain && `A cycle of values: ${chain.map((file) => nameOf(file, cwd)).join(' → ')}.`;
});

export default { rules: { order, 'no-cycle': noCycle } };
