import { toolManifest } from '../../source/tool.ts';
import type { Finding } from '../finding.ts';
import type { Reported } from '../run.ts';
import { checkoutPrefix } from './checkout-path.ts';
import { printableJson } from './printable-json.ts';

/** SARIF 2.1.0, with paths from the top of the git repository. */
export function sarifReport({ result: { findings }, rules, workspace }: Reported): string {
  const prefix = checkoutPrefix(workspace.root);
  const ids = [...new Set(findings.map((finding) => finding.rule))].sort();
  const located = (file: string, region: object): object => ({
    physicalLocation: {
      artifactLocation: {
        uri: (prefix + file).toWellFormed().split('/').map(encodeURIComponent).join('/'),
        uriBaseId: '%SRCROOT%',
      },
      region,
    },
  });
  const resultOf = ({
    file,
    line,
    column,
    endLine,
    endColumn,
    rule,
    severity,
    message,
    related,
  }: Finding): object => ({
    ruleId: rule,
    ruleIndex: ids.indexOf(rule),
    level: severity,
    // In SARIF, even plain text takes "[words](address)" for a link.
    message: { text: message.includes('](') ? message.replace(/[\\[\]]/g, '\\$&') : message },
    locations: [located(file, { startLine: line, startColumn: column, endLine, endColumn })],
    relatedLocations: related && [
      {
        id: 1,
        message: { text: related.label },
        ...located(related.file, { startLine: related.line, startColumn: related.column }),
      },
    ],
  });
  const descriptors = ids.map((id) => {
    const why = rules.find((rule) => rule.id === id)?.why;
    return {
      id,
      shortDescription: { text: id },
      fullDescription: why && { text: why },
      help: why && { text: why, markdown: why },
    };
  });
  return printableJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Specshelf', version: toolManifest().version, rules: descriptors } },
        columnKind: 'utf16CodeUnits',
        results: findings.map(resultOf),
      },
    ],
  });
}
