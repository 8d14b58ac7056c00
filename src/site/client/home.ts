/** An address inside the site, wherever that is published. */
export function fromHome(path: string): string {
  return new URL(path, document.querySelector<HTMLAnchorElement>('.brand')?.href).href;
}
