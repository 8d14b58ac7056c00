import { defineConfig } from 'astro/config';
import specshelf from './src/site/integration.ts';

export default defineConfig({ integrations: [specshelf()] });
