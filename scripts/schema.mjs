/**
 * Writes schema/figure.schema.json from the type `Figure`. After changing that type or any type in
 * it, run `node scripts/schema.mjs` and commit the result. With `--print`, it writes no file.
 */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  createFormatter,
  createParser,
  createProgram,
  DEFAULT_CONFIG,
  DefinitionType,
  LiteralType,
  SchemaGenerator,
  UnionType,
} from 'ts-json-schema-generator';

const pathOf = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const named = (name) => ({ $ref: `#/definitions/${name}` });
const exactly = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

function typedArray(code, items) {
  const encoded = exactly({ $array: { const: code }, base64: { type: 'string' } });
  return {
    description:
      'A plain list, or little-endian bytes in base64. In a list, null is a missing value.',
    anyOf: [{ type: 'array', items }, encoded],
  };
}

/** What src/core/figure/codec.ts and `readFigure` make of the values that JSON lacks. */
const ENCODED = {
  NonFinite: exactly({ $number: { enum: ['NaN', 'Infinity', '-Infinity'] } }),
  Number: { anyOf: [{ type: 'number' }, named('NonFinite')] },
  Float64Array: typedArray('f64', { anyOf: [named('Number'), { type: 'null' }] }),
  Int32Array: typedArray('i32', { type: ['integer', 'null'] }),
  Uint32Array: typedArray('u32', { type: 'integer', minimum: 0 }),
  // A function is stored as its table.
  Curve: named('Table'),
};

const ARRAYS = ['Float64Array', 'Int32Array', 'Uint32Array'];

/** Leaves the typed arrays' definitions to `ENCODED`. */
const arrayParser = {
  supportsNode: (node) => ARRAYS.includes(node.typeName?.text),
  createType: (node) => new DefinitionType(node.typeName.text, new LiteralType(node.typeName.text)),
};

/** Asks the compiler for `keyof typeof TABLE`, since the generator would read the table's code. */
function keysParser(program) {
  const keysOf = (node) => program.getTypeChecker().getTypeFromTypeNode(node).types;
  return {
    supportsNode: (node) => node.pos >= 0 && /^keyof typeof \w+$/.test(node.getText()),
    createType: (node) =>
      new UnionType(
        keysOf(node)
          .map(({ value }) => value)
          .sort()
          .map((key) => new LiteralType(key)),
      ),
  };
}

/** Lets every number be non-finite too. */
function withEncodedNumbers(_key, part) {
  const types = [part?.type].flat();
  if (!types.includes('number') || 'const' in part) return part;
  const { description } = part;
  if (types.length === 1) return { ...named('Number'), description };
  return { description, anyOf: [{ type: types }, named('NonFinite')] };
}

function figureSchema() {
  const config = {
    path: pathOf('src/core/figure/figure.ts'),
    tsconfig: pathOf('tsconfig.json'),
    skipTypeCheck: true,
    topRef: false,
    functions: 'hide',
  };
  const full = { ...DEFAULT_CONFIG, ...config };
  const program = createProgram(full);
  const parser = createParser(program, full, (parsers) =>
    parsers.addNodeParser(arrayParser).addNodeParser(keysParser(program)),
  );
  const generated = new SchemaGenerator(program, parser, createFormatter(full), full).createSchema(
    'Figure',
  );
  const schema = JSON.parse(JSON.stringify(generated), withEncodedNumbers);
  // The earlier versions only lack fields.
  schema.properties.version = {
    type: 'integer',
    minimum: 1,
    maximum: schema.properties.version.const,
  };
  // `readFigure` has defaults for the other parts.
  return {
    title: 'graphink Figure',
    ...schema,
    required: ['version', 'graph'],
    definitions: { ...schema.definitions, ...ENCODED },
  };
}

const text = `${JSON.stringify(figureSchema(), null, 2)}\n`;
if (process.argv.includes('--print')) process.stdout.write(text);
else writeFileSync(pathOf('schema/figure.schema.json'), text);
