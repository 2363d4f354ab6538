import { parseSync, transformSync, Visitor } from 'rolldown/utils';

const LETTERS = 'etnriaoscludfpmhgvybwk';
const SOURCE_FILE = /[\\/]src[\\/].*\.ts$/;

function collect(root, types) {
  const nodes = [];
  const visits = types.map((type) => [type, (node) => void nodes.push(node)]);
  new Visitor(Object.fromEntries(visits)).visit({ type: 'Program', body: [root] });
  return nodes;
}

const classesOf = (file, code) =>
  parseSync(file, code).program.body.flatMap((node) => collect(node, ['ClassDeclaration']));

function privateNames(typedClass) {
  return collect(typedClass, ['PropertyDefinition', 'MethodDefinition', 'TSParameterProperty'])
    .filter(({ accessibility, kind }) => accessibility === 'private' && kind !== 'constructor')
    .map(({ key, parameter }) => (key ?? parameter.left ?? parameter).name);
}

/** Every place in a class that names a member, and whether it is surely one of `this`. */
function usesIn(plainClass) {
  const ofThis = collect(plainClass, ['VariableDeclarator'])
    .filter(({ init }) => init?.type === 'ThisExpression')
    .map(({ id }) => id);
  const declared = plainClass.body.body.map(({ key }) => ({ key, isOwn: true }));
  const read = collect(plainClass, ['MemberExpression'])
    .filter(({ computed }) => !computed)
    .map(({ object, property }) => ({ key: property, isOwn: object.type === 'ThisExpression' }));
  const unpacked = collect(plainClass, ['ObjectPattern']).flatMap((pattern) =>
    pattern.properties.map(({ key, shorthand }) => {
      return { key, shorthand, isOwn: ofThis.includes(pattern) };
    }),
  );
  return [...declared, ...read, ...unpacked].filter(({ key }) => key?.name);
}

/** A name that is also read from something else stays, as that may be another instance. */
function renamesIn(plainClass, privates) {
  const uses = usesIn(plainClass);
  // One object holds the members of a class and of its base, so the two get other letters.
  const letters = plainClass.superClass ? LETTERS.toUpperCase() : LETTERS;
  const isFree = (letter) => uses.every(({ key }) => key.name !== letter);
  const free = [...letters].filter(isFree);
  const names = privates.filter((name) => uses.every((use) => use.isOwn || use.key.name !== name));
  return uses.flatMap(({ key, shorthand }) => {
    const letter = free[names.indexOf(key.name)];
    return letter ? [{ ...key, text: shorthand ? `${letter}: ${key.name}` : letter }] : [];
  });
}

/** The declarations of fields that the constructor is sure to make anyway. */
function needlessFields({ body: { body: members } }) {
  const statements = members.find(({ kind }) => kind === 'constructor')?.value.body.body ?? [];
  const assigned = statements
    .filter(({ expression }) => expression?.operator === '=')
    .map(
      ({ expression: { left } }) => left.object?.type === 'ThisExpression' && left.property.name,
    );
  return members.filter(
    ({ type, key, value }) =>
      type === 'PropertyDefinition' && !value && assigned.includes(key.name),
  );
}

function editsOf(plainClass, typedClass) {
  const cuts = needlessFields(plainClass).map(({ start, end }) => ({ start, end, text: '' }));
  const renames = renamesIn(plainClass, privateNames(typedClass));
  return [...cuts, ...renames.filter(({ start }) => cuts.every((cut) => cut.start !== start))];
}

/** Gives `private` members names of one letter, which a minifier cannot: it never sees the types. */
export function compactClasses() {
  const baseOf = new Map();
  return {
    name: 'compact-classes',
    transform(source, file) {
      if (!SOURCE_FILE.test(file) || file.includes('node_modules')) return;
      const typed = classesOf(file, source);
      if (typed.length === 0) return;
      let { code } = transformSync(file, source);
      const edits = classesOf('plain.js', code).flatMap((plain, i) => {
        if (plain.superClass) baseOf.set(plain.id.name, plain.superClass.name);
        return editsOf(plain, typed[i]);
      });
      for (const { start, end, text } of edits.sort((a, b) => b.start - a.start)) {
        code = code.slice(0, start) + text + code.slice(end);
      }
      return { code, map: null };
    },
    buildEnd() {
      const middle = [...baseOf.values()].find((base) => baseOf.has(base));
      if (middle) this.error(`${middle} extends and is extended, so private names could clash.`);
    },
  };
}
