import { membersOf, walkStatements, type Block } from './statements.ts';

type Dialect = Pick<Block, 'syntax' | 'edition'>;

/** Gives each block its syntax and its package. */
export function settleDialects(blocks: Block[]): void {
  const counted = blocks.filter((block) => !block.fragment);
  let dialect = counted.map(declaredDialect).find(Boolean);
  let name = counted.map(declaredPackage).find(Boolean) ?? '';
  for (const block of blocks) {
    const own = { dialect: declaredDialect(block), name: declaredPackage(block) };
    Object.assign(block, own.dialect ?? dialect, { package: own.name ?? name });
    if (!own.dialect && block.syntax === 'proto2' && readsAsProto3(block)) block.syntax = 'proto3';
    if (!block.fragment) [dialect, name] = [own.dialect ?? dialect, block.package];
  }
}

function declaredDialect(block: Block): Dialect | undefined {
  const [directive] = membersOf(block, 'syntax', 'edition');
  if (directive?.kind === 'edition') return { syntax: 'editions', edition: directive.value.text };
  if (directive) return { syntax: directive.value.text === 'proto2' ? 'proto2' : 'proto3' };
  return block.node.lang?.toLowerCase() === 'proto2' ? { syntax: 'proto2' } : undefined;
}

function declaredPackage(block: Block): string | undefined {
  return membersOf(block, 'package')[0]?.value.text;
}

/** Whether its single fields all go without a label, as none can in proto2. */
function readsAsProto3(block: Block): boolean {
  const labels = new Set<string | undefined>();
  walkStatements(block.members, (statement) => {
    if (statement.kind === 'field' && !statement.key && !statement.oneof) labels.add(statement.label);
  });
  return labels.has(undefined) && !labels.has('optional') && !labels.has('required');
}
