/** `hole` is shorthand for one value or key, and `gap` for any number of members. */
export interface Token {
  kind: 'value' | 'sign' | 'hole' | 'gap' | 'comment' | 'unclosed';
  text: string;
  from: number;
  to: number;
  /** Whether it is the first on its line. */
  leads: boolean;
}

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const FORMS: [Token['kind'], string][] = [
  // A placeholder in quotes may quote too, and a long string may be wrapped.
  ['hole', String.raw`"<[^<>\n]*"[^<>\n]*>"`],
  ['value', STRING],
  ['hole', String.raw`"(?:[^"\\]|\\[^])*[^\s"\\]"(?=\s*(?:[,\]}]|$))(?<!\n\s*"[^"\n]*")`],
  ['unclosed', '".*'],
  ['comment', String.raw`//.*|/\*[^]*?(?:\*/|(?![^]))|#.*`],
  ['gap', String.raw`(?:\.{2,}|…)(?:[\w .]*[\w.])?`],
  [
    'hole',
    String.raw`<(?:[^<>]|<[^<>]*>){0,500}>|\((?:[^()]|\((?:[^()]|\([^()]*\))*\)){0,5000}\)|\$?\{\{[^{}"]*\}\}|\$\{[^{}]*\}|'[^'\n]*'`,
  ],
  ['sign', String.raw`[{}[\],:]`],
  ['value', String.raw`(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.:/-])`],
  ['hole', String.raw`(?:[^\s{}[\],:"<(]|:(?=/)|(?<=\d):(?=\d))+(?:\[\w*\])*|\S`],
];
const TOKEN = new RegExp(FORMS.map(([, form]) => `(${form})`).join('|'), 'gm');

/** The tokens of JSON as authors write it. Words that stand together on a line, as in `"a" or <b>`, are one hole. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (const match of source.matchAll(TOKEN)) {
    const { 0: text, index: from } = match;
    const [kind = 'hole'] = FORMS.find((_, at) => match[at + 1]) ?? [];
    const [last, to] = [tokens.at(-1), from + text.length];
    const leads = !last || source.slice(last.to, from).includes('\n');
    const kinds = `${last?.kind} ${kind}`;
    const isKey = kind === 'value' && /^\s*:/.test(source.slice(to, to + 20));
    const touches = last?.to === from && /^(value|hole) gap|gap (value|hole)$/.test(kinds);
    if (last && !leads && !isKey && (touches || /^(value hole|hole value|hole hole)$/.test(kinds)))
      Object.assign(last, { kind: 'hole', to });
    else tokens.push({ kind, text, from, to, leads });
  }
  return tokens;
}
