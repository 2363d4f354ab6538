import tailwind from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { inlineWorker } from '../../scripts/lib/inline-worker-plugin.js';

// `inlineWorker` builds Incipit from its sources. With the package, an app does not need it.
export default { base: './', plugins: [react(), tailwind(), inlineWorker()] };
