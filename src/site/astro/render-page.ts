// The entry from which the components are compiled.
import { createRenderer } from '@astrojs/runtime';
import Page from '../components/Page.astro';
import type { PageProps } from '../routes.ts';

const renderer = createRenderer();

export const renderPage = (props: PageProps): Promise<string> => renderer.renderToString(Page, { props });
