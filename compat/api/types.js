// The types that a built package exports, and those that they lead to.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isIdentifier } from 'typescript/ast/is';
import { API, SymbolFlags } from 'typescript/sync';
import { temporaryFolder } from '../../scripts/lib/pack.js';

const COMMENT = /^ *\/\*\*.*?\*\/\n/gms;

function open(files) {
  const config = join(temporaryFolder(), 'tsconfig.json');
  writeFileSync(config, JSON.stringify({ files, compilerOptions: { types: [] } }));
  const api = new API();
  const [project] = api.createSnapshot({ openProjects: [config] }).getProjects();
  return { api, ...project };
}

/**
 * `exports` has the names of each entry. `members` has the props, options and fields of the exported
 * types. `declarations` has the text of every type that a program can meet, exported or not.
 */
export function typesOf({ folder, manifest }) {
  const entries = Object.entries(manifest.exports).filter(([, entry]) => entry.types);
  const { api, program, checker } = open(entries.map(([, entry]) => join(folder, entry.types)));
  const resolve = (symbol) =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const ownNodesOf = (symbol) =>
    symbol.declarations
      .filter(({ path }) => path.startsWith(join(folder, 'dist')))
      .map((handle) => handle.resolve());

  const statements = new Map();
  function collect(symbol) {
    for (const node of ownNodesOf(symbol)) {
      const isVariable = symbol.flags & SymbolFlags.BlockScopedVariable;
      const statement = isVariable ? node.parent.parent : node;
      if (statement.parent !== node.getSourceFile() || statements.has(statement)) continue;
      statements.set(statement, symbol.name);
      follow(statement);
    }
  }
  function follow(node) {
    const found = isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = found && resolve(found);
    // A class is public only if it is exported. The others hold the field's inner state.
    if (symbol && !(symbol.flags & SymbolFlags.Class)) collect(symbol);
    node.forEachChild(follow);
  }

  function membersOf(symbol) {
    if (!(symbol.flags & SymbolFlags.Type)) return [];
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    return (type.isUnionType() ? type.getTypes() : [type])
      .flatMap((one) => checker.getPropertiesOfType(one))
      .filter((property) => ownNodesOf(property).length > 0)
      .map((property) => `${symbol.name}.${property.name}`);
  }

  const exports = {};
  const members = new Set();
  for (const [path, entry] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(folder, entry.types)));
    const symbols = checker.getExportsOfModule(module);
    exports[path.replace('.', manifest.name)] = symbols.map(({ name }) => name).sort();
    symbols.map(resolve).forEach(collect);
    for (const member of symbols.map(resolve).flatMap(membersOf)) members.add(member);
  }
  const declarations = [...statements]
    .sort(([, a], [, b]) => a.localeCompare(b, 'en'))
    .map(([node]) =>
      node
        .getText()
        .replace(COMMENT, '')
        .replace(/^(export )?(declare )?/, ''),
    );
  api.close();
  return { exports, members: [...members], declarations };
}
