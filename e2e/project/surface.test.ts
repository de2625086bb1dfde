// What is released is kept for good. An addition is accepted with `vitest -u`; a removal or a change is not.
import { join } from 'node:path';
import ts from 'typescript-api';
import { describe, expect, test } from 'vitest';
import { entriesOf, root } from '../../scripts/workspace.ts';

const entries = entriesOf(root).map(({ name }) => ({ name, file: join(root, 'dist', `${name}.d.ts`) }));
const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = ({ file }) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const exported = new Set(entries.flatMap(exportsOf).map(resolved));

function isOurs(declaration) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return (
    statement.parent &&
    ts.isSourceFile(statement.parent) &&
    statement.parent.fileName.includes('/dist/types/')
  );
}

/** The unexported types that a declaration names: they are part of its signature. */
function collectHidden(node, found) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const target = symbol && resolved(symbol);
  if (target && !exported.has(target) && !found.has(target) && target.declarations?.some(isOurs)) {
    found.add(target);
    for (const declaration of target.declarations) collectHidden(declaration, found);
  }
  ts.forEachChild(node, (child) => collectHidden(child, found));
}

function print(symbol) {
  return symbol.declarations
    .map((declaration) =>
      printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile()),
    )
    .join('\n')
    .replace(/^(export )?(declare )?/gm, '')
    .replace(/^ +(private |#private).*\n/gm, '');
}

describe.each(entries)('spanlight/$name', (entry) => {
  const symbols = exportsOf(entry).sort((a, b) => (a.name < b.name ? -1 : 1));

  test('has the surface that was released', async () => {
    const hidden = new Set();
    for (const declaration of symbols.flatMap((symbol) => resolved(symbol).declarations))
      collectHidden(declaration, hidden);
    const isValue = (symbol) =>
      resolved(symbol).flags & ts.SymbolFlags.Value &&
      !symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
    const blocks = [
      ...symbols.map(
        (symbol) =>
          `// ${isValue(symbol) ? 'export' : 'export type'} ${symbol.name}\n${print(resolved(symbol))}`,
      ),
      ...Array.from(hidden, (symbol) => `// not exported\n${print(symbol)}`).sort(),
    ];
    await expect(`${blocks.join('\n\n')}\n`).toMatchFileSnapshot(
      `surface/${entry.name.replace('/', '-')}.txt`,
    );
  });

  test('documents every export', () => {
    const bare = symbols.filter((symbol) => resolved(symbol).getDocumentationComment(checker).length === 0);
    expect(bare.map(({ name }) => name)).toEqual([]);
  });
});
