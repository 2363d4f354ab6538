/** Made from src/worker/inline-entry.ts by scripts/lib/inline-worker-plugin.js. */
declare module 'virtual:inline-worker' {
  export const source: string;
  export const chunks: Record<string, { imports: string[]; load(): Promise<{ default: string }> }>;
}
