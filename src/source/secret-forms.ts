// secretlint knows no key of Google's APIs, and takes the short key of an elliptic curve for a placeholder.
export const FURTHER: [string, RegExp][] = [
  ['google', /(?<![\w-])AIza(?![\w-]*(?:[xX]{6}|(?:YOUR|EXAMPLE|your|example)))[\w-]{35}(?![\w-])/g],
  [
    'privatekey',
    /-----BEGIN [A-Z\d ]{0,20}PRIVATE KEY-----(?:[\s>]|\\n)*(?:M|b3Bl)(?:[A-Za-z\d+/=\s>]|\\n){60,10000}-----END [A-Z\d ]{0,20}PRIVATE KEY-----/g,
  ],
];

/** Whether a heading above `offset`, or the words just before it, speak of test vectors. */
export function isTestVector(text: string, offset: number): boolean {
  const before = text.slice(0, offset);
  let depth = 7;
  const headings = [...before.matchAll(/^(#{1,6}) .*/gm)]
    .reverse()
    .filter(([, marks = '']) => marks.length < depth && (depth = marks.length));
  return /\btest[ -](vector|key|case)s?\b/i.test([...headings, before.slice(-200)].join('\n'));
}
