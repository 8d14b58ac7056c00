import { markup } from '../render/markup.ts';
import type { SiteLocation } from '../location.ts';

/** A page that leads on to `url` on any static host. The script keeps the anchor, which a refresh would drop. */
export function redirectPage(url: string, location: SiteLocation): string {
  const href = location.href(url);
  return markup`<!DOCTYPE html><html lang="en"><head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>This page has moved</title>
    <meta name="robots" content="noindex">
    <link rel="canonical" href="${location.absolute(url)}">
    <noscript><meta http-equiv="refresh" content="0;url=${href}"></noscript>
    </head><body><main><h1>This page has moved</h1><p>It is now at <a href="${href}">${href}</a>.</p></main>
    <script>location.replace(document.links[0].pathname+location.search+location.hash)</script>
    </body></html>`.text;
}
