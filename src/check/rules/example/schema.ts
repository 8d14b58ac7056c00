import { posix } from 'node:path';
import type * as JsonSchema from '@cfworker/json-schema';
import { loadNow } from '../../../base/load-now.ts';
import { rangeOf } from '../../../base/range.ts';
import { messageOf } from '../../../base/user-error.ts';
import { defineRule, type Project } from '../../rule.ts';
import { fence, fencesOf } from './fences.ts';
import { instancesIn, parseData } from './instances.ts';

const DATA = /^(json[c5]?|ya?ml)$/;
const NAMED = /(?:^|[\s{])schema=(?:"([^"]*)"|'([^']*)'|([^\s}]*))/;
// Schemas are known under an address that leads nowhere, so that a "$ref" is a path from the root.
const BASE = 'https://repository.invalid/';

const files = (value: string): Record<string, string> => ({
  'ping.md': `${fence('json schema=./ping.schema.json', `{ "clock": ${value} }`)}\n`,
  'ping.schema.json': '{ "properties": { "clock": { "type": "integer" } } }\n',
});

export const schema = defineRule({
  id: 'example/schema',
  why: 'A JSON or YAML fence that opens with `schema=FILE` is held against that JSON Schema, which has to lie in the repository. A placeholder fits any schema, and `...` excuses missing members.',
  examples: { wrong: [{ files: files('"late"') }], right: [{ files: files('7') }] },
  checkProject(project, report) {
    const pages = project.catalog.pages.filter(
      ({ outline, source }) =>
        outline.languages.some((each) => DATA.test(each)) && source.text.includes('schema='),
    );
    for (const { path, document } of pages) {
      for (const example of fencesOf(document, DATA)) {
        const named = NAMED.exec(example.node.meta ?? '');
        if (!named) continue;
        const name = named.slice(1).join('');
        const { start } = rangeOf(example.node);
        try {
          const validator = validatorFor(name, path, project);
          for (const { value, faultsAmong } of instancesIn(example)) {
            for (const { from, to, message } of faultsAmong(validator.validate(value).errors))
              report(path, example.locate(from, to), `This does not fit ${name}. ${message}`);
          }
        } catch (error) {
          const range = { start, end: document.text.indexOf('\n', start) };
          report(
            path,
            range,
            `The schema ${name} cannot be used: ${messageOf(error).split(/\.?\s*\n|\.\s|\.$/)[0]}.`,
          );
        }
      }
    }
  },
});

function validatorFor(name: string, from: string, { readFile }: Project): JsonSchema.Validator {
  const { Validator } = loadNow<typeof JsonSchema>('@cfworker/json-schema');
  const [file = '', pointer = ''] = name.split('#');
  const pathOf = (link: string, beside: string): string =>
    link.startsWith('/') ? posix.normalize(link.slice(1)) : posix.join(posix.dirname(beside), link);
  const schemas = new Map<string, JsonSchema.Schema>();
  const queue = new Set([pathOf(file, from)]);
  for (const path of queue) {
    const source = readFile(path);
    if (!source || source.refusal)
      throw new Error(`${/^\w+:/.test(file) ? 'it' : path} is not a file of the repository`);
    const { $id, id, ...rest } = Object(parseData(path, source.text));
    // Its own address may stand in its references.
    const own = String($id ?? id ?? BASE).replace(/[^/]*$/, '');
    const local = JSON.stringify(rest).replaceAll(`"$ref":"${own || BASE}`, '"$ref":"');
    schemas.set(path, { ...JSON.parse(local), $id: BASE + encodeURI(path) });
    for (const [, link = ''] of local.matchAll(/"\$ref":"([^"#:]+)[#"]/g)) queue.add(pathOf(link, path));
  }
  const [top] = schemas.values();
  const draft = /draft-0[34]/.test(top?.$schema ?? '')
    ? '4'
    : /draft-0/.test(top?.$schema ?? '')
      ? '7'
      : '2020-12';
  const validator = new Validator({ $ref: top?.$id + (pointer && `#${pointer}`) }, draft, false);
  for (const each of schemas.values()) validator.addSchema(each);
  return validator;
}
