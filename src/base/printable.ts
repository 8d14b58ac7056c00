// eslint-disable-next-line no-control-regex
const UNSAFE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/**
 * Text from a file, made fit for one line of a terminal or a CI log, at the same length: no escape sequence,
 * line end or direction override acts, and neither does a "##[command]", which runners obey anywhere in a line.
 */
export function printable(text: string): string {
  return text.replace(UNSAFE, '\uFFFD').replace(/##(?=(vso)?\[)/gi, '#\uFF03');
}
