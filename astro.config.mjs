import { defineConfig } from 'astro/config';
import specshelf from './src/index.ts';

process.env.ASTRO_TELEMETRY_DISABLED = '1';

export default defineConfig({ integrations: [specshelf()] });
