/** From the worker, with a port for the reply. It has no `id`, so comlink passes it over. */
export interface ChunkRequest {
  chunk: string;
}

export type ChunkReply = { url: string } | { error: string };
