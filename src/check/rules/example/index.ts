import { abnf } from './abnf.ts';
import { json } from './json.ts';
import { mermaid } from './mermaid.ts';
import { schema } from './schema.ts';
import { toml } from './toml.ts';
import { yaml } from './yaml.ts';

export const exampleRules = [json, yaml, toml, abnf, mermaid, schema];
