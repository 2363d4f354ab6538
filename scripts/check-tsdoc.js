// Fails if an export of the package, or a prop, option or field that it leads to, has no TSDoc.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { API, SignatureKind, SymbolFlags } from 'typescript/sync';
import { root } from './lib/run.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.values(manifest.exports)
  .filter((entry) => entry.default?.endsWith('.js'))
  .map((entry) => join(root, entry.default.replace('dist', 'src').replace(/js$/, 'ts')));

const api = new API({ cwd: root });
const snapshot = api.createSnapshot({ openProjects: [join(root, 'tsconfig.json')] });
const [{ program, checker }] = snapshot.getProjects();

const checked = new Set();
const missing = new Set();
const visited = new Set();

function check(symbol, name) {
  const [declaration] = symbol.declarations;
  const file = declaration && relative(root, declaration.path);
  if (!file?.startsWith('src')) return;
  // A mapped or generic type has many symbols for one declaration.
  const key = `${file}#${declaration.index}`;
  if (checked.has(key)) return;
  checked.add(key);
  if (!checker.getDocumentationCommentOfSymbol(symbol)) missing.add(`${file}: ${name}`);
  const isType = symbol.flags & (SymbolFlags.Type & ~SymbolFlags.Class);
  visit(isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol), name);
}

function visit(type, name) {
  if (!type || visited.has(type)) return;
  visited.add(type);
  if (type.isUnionType() || type.isIntersectionType()) {
    return type.getTypes().forEach((member) => visit(member, name));
  }
  if (!type.isObjectType()) return;
  if (type.isTypeReference()) checker.getTypeArguments(type).forEach((item) => visit(item, name));
  const owner = type.getSymbol()?.name.match(/^[A-Z]\w+/)?.[0] ?? name;
  for (const property of checker.getPropertiesOfType(type)) {
    check(property, `${owner}.${property.name}`);
  }
  for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
    for (const signature of checker.getSignaturesOfType(type, kind)) {
      signature.getParameters().forEach((each) => visit(checker.getTypeOfSymbol(each), name));
      visit(checker.getReturnTypeOfSignature(signature), name);
    }
  }
}

for (const entry of entries) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  for (const symbol of checker.getExportsOfModule(module)) {
    const isAlias = symbol.flags & SymbolFlags.Alias;
    check(isAlias ? checker.getAliasedSymbol(symbol) : symbol, symbol.name);
  }
}
api.close();

for (const line of [...missing].sort()) console.log(line);
console.log(`${checked.size} public names checked: ${missing.size} without TSDoc.`);
process.exitCode = missing.size > 0 || checked.size === 0 ? 1 : 0;
