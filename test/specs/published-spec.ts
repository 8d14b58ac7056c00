import { readFileSync } from 'node:fs';
import { hexToBytes } from '@noble/hashes/utils.js';
import protobuf from 'protobufjs';

/**
 * A spec as an implementer meets it: its schema, examples and test vectors, read from the Markdown.
 * It does not use Specshelf's parser, so a fault in the tool cannot hide one in a spec.
 */
export class PublishedSpec {
  readonly #markdown: string;
  readonly #schema: protobuf.Root;
  readonly #vectors: Map<string, string>;

  constructor(path: string) {
    this.#markdown = readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
    const source = ['syntax = "proto3";', ...fences(this.#markdown, 'protobuf')].join('\n');
    this.#schema = protobuf.parse(source, { keepCase: true }).root;
    const lines = fences(this.#after('## Test vectors'), 'text').join('').replaceAll('\n  ', '');
    this.#vectors = new Map([...lines.matchAll(/^(\w+): ?(.+)$/gm)].map((match) => [match[1]!, match[2]!]));
  }

  /** A vector written in hex. */
  bytes(name: string): Uint8Array {
    return hexToBytes(this.#vector(name));
  }

  /** A vector written in quotes. */
  text(name: string): string {
    return JSON.parse(this.#vector(name));
  }

  /** The worked examples of a message, in the order of the page. */
  examples(message: string): Record<string, unknown>[] {
    return fences(this.#markdown, `json message=${message}`).map((json) => JSON.parse(json));
  }

  /** The body rows of the first table under a heading; there is at least one. */
  rows(heading: string): string[][] {
    const body = /^\|[ |:-]+\|\n((?:\|.*\n)+)/m.exec(this.#after(`### ${heading}`))?.[1];
    if (!body) throw new Error(`No table under "${heading}"`);
    const cells = (row: string): string[] => row.split('|').slice(1, -1);
    return body
      .trim()
      .split('\n')
      .map((row) => cells(row).map((cell) => cell.trim()));
  }

  /** Serializes a value with the spec's own protobuf. */
  encode(message: string, value: Record<string, unknown>): Uint8Array {
    const type = this.#schema.lookupType(message);
    return Uint8Array.from(type.encode(type.fromObject(value)).finish());
  }

  #vector(name: string): string {
    const value = this.#vectors.get(name);
    if (value === undefined) throw new Error(`No test vector named ${name}`);
    return value;
  }

  #after(heading: string): string {
    const start = this.#markdown.indexOf(`\n${heading}\n`);
    if (start < 0) throw new Error(`No heading "${heading}"`);
    return this.#markdown.slice(start);
  }
}

function fences(markdown: string, info: string): string[] {
  return [...markdown.matchAll(/^```(.+)\n([^]*?)^```$/gm)]
    .filter((match) => match[1] === info)
    .map((match) => match[2]!);
}
