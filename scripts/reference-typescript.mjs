/**
 * Writes docs/reference-typescript.md from the exports of src/index.ts and their comments. With
 * `--print`, it writes no file.
 */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const pathOf = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const [INDEX, PAGE] = [pathOf('src/index.ts'), pathOf('docs/reference-typescript.md')];

const INTRODUCTION = `# TypeScript reference

Every export of the npm package. The [guide](typescript.md) shows them in use.
\`node scripts/reference-typescript.mjs\` generates this page from the source.

Signatures also use these names, which are not exported.

| Name | Means |
| - | - |
| \`Level\`, \`Constant\` | Text, a number, a boolean, or a tuple of those |
| \`Comparand\` | The same, a \`Date\`, or \`null\` for a missing value |
| \`Field\` | The name of an attribute or a measure, or what \`attribute\` or \`measure\` returns |
| \`Values\` | Any other \`Data\`: the values themselves |
| \`Test\` | A \`Predicate\`, or a function of the element |
| \`Target\` | \`'nodes'\` or \`'edges'\` |
| \`Range\` | \`[low, high]\` |
| \`End\` | A number, or \`'auto'\` to take it from the data |
| \`Roles\` | An object with a \`ChannelValue\` for any of those names, and \`LegendOptions\` |
| \`Warned\` | \`{ onWarning }\`, as in \`PictureOptions\` |`;

/** Users build these with functions, and need not know what is inside. */
const OPAQUE = ['Layout', 'Mapping'];

const program = ts.createProgram([INDEX], {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();

function oneLine(source) {
  return source
    .replace(/\/\*\*[^]*?\*\/|\breadonly (?=[\w[\] ]+\??:)/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^ ?\| /, '')
    .replace(/(?<=[(<]) |,? (?=[)>])(?<!= )|;(?= \})/g, '')
    .replace(/\b(Draft|AnyMapping)\b/g, 'Mapping')
    .trim();
}

const code = (source) => `\`${oneLine(source)}\``;
const comment = (documented) =>
  ts.displayPartsToString(documented.getDocumentationComment(checker)).replace(/\s+/g, ' ');

function parameter({ name, type, initializer, questionToken, dotDotDotToken }) {
  const label = ts.isIdentifier(name) ? name.text : 'options';
  const mark = initializer || questionToken ? '?' : '';
  return `${dotDotDotToken ? '...' : ''}${label}${mark}: ${type.getText()}`;
}

function signatures(name, overloads) {
  return overloads.map(({ declaration, parameters }) => {
    const list = parameters.map(({ valueDeclaration }) => parameter(valueDeclaration)).join(', ');
    const result = declaration?.type ? `: ${declaration.type.getText()}` : '';
    return code(`${name}(${list})${result}`);
  });
}

function isPublic({ declarations: [declaration] = [], name }) {
  if (!declaration) return name !== 'prototype';
  if (program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return false;
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isInternal = ts
    .getJSDocTags(declaration)
    .some(({ tagName }) => tagName.text === 'internal');
  return !isInternal && !(ts.getCombinedModifierFlags(declaration) & hidden);
}

function member(symbol, owner = '') {
  const type = checker.getTypeOfSymbol(symbol);
  const mark = symbol.flags & ts.SymbolFlags.Optional ? '?' : '';
  const heads =
    symbol.flags & ts.SymbolFlags.Method
      ? signatures(owner + symbol.name, type.getCallSignatures())
      : [code(`${symbol.name}${mark}: ${typeText(symbol, type)}`)];
  return `- ${[heads.join(', '), comment(symbol)].filter(Boolean).join(': ')}`;
}

/** As written, unless the source only points at another type's member. */
function typeText(symbol, type) {
  const written = symbol.declarations?.[0]?.type?.getText();
  const isMapped = !symbol.valueDeclaration;
  if (written && !isMapped && !/\['|\[number\]|typeof|\[Channel/.test(written)) return written;
  const resolved = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  return resolved.replace(/ \| undefined\b/g, '').replaceAll('"', "'");
}

function members(type, owner) {
  return type
    .getProperties()
    .filter(isPublic)
    .map((symbol) => member(symbol, owner));
}

/** The members that an interface adds to an exported one, or else all of them. */
function ownMembers(type, exported) {
  const base = type.getBaseTypes()?.find(({ symbol }) => exported.has(symbol?.name));
  if (!base) return [members(type).join('\n')];
  const inherited = members(base);
  const own = members(type).filter((line) => !inherited.includes(line));
  return [`It has all of \`${base.symbol.name}\`, and:`, own.join('\n')];
}

function details(name, symbol, isValue, exported) {
  const [value, declared] = [
    checker.getTypeOfSymbol(symbol),
    checker.getDeclaredTypeOfSymbol(symbol),
  ];
  if (symbol.flags & ts.SymbolFlags.Function) return signatures(name, value.getCallSignatures());
  if (symbol.flags & ts.SymbolFlags.Variable)
    return [code(`${name}: ${checker.typeToString(value)}`)];
  if (symbol.flags & ts.SymbolFlags.Class) {
    const own = value.getConstructSignatures().filter(({ declaration }) => !declaration?.type);
    const lines = [...members(value, `${name}.`), ...members(declared)];
    return [...(isValue ? signatures(`new ${name}`, own) : []), lines.join('\n')];
  }
  if (OPAQUE.includes(name)) return [];
  return declared.isUnion()
    ? [code(symbol.declarations[0].type.getText())]
    : ownMembers(declared, exported);
}

function entry(specifier, exported) {
  const name = specifier.name.text;
  const symbol = checker.getAliasedSymbol(checker.getSymbolAtLocation(specifier.name));
  if (!comment(symbol)) throw new Error(`${name} has no doc comment.`);
  const isValue = !ts.isTypeOnlyExportDeclaration(specifier);
  const heading = `### ${isValue ? '' : 'type '}${name}`;
  return [heading, comment(symbol), ...details(name, symbol, isValue, exported)];
}

function page() {
  const { statements } = program.getSourceFile(INDEX);
  const exported = new Set(
    statements.flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text)),
  );
  const parts = statements.flatMap((statement) => {
    const [, section] = /^\/\/ (.*)/m.exec(statement.getFullText()) ?? [];
    const entries = statement.exportClause.elements.flatMap((item) => entry(item, exported));
    return [section && `## ${section}`, ...entries];
  });
  return [INTRODUCTION, ...parts].filter(Boolean).join('\n\n');
}

const text = await format(page(), { ...(await resolveConfig(PAGE)), filepath: PAGE });
if (process.argv.includes('--print')) process.stdout.write(text);
else writeFileSync(PAGE, text);
