import { defineConfig } from 'astro/config';
import specshelf from './src/site/integration.ts';

process.env.ASTRO_TELEMETRY_DISABLED = '1';

export default defineConfig({ integrations: [specshelf()] });
