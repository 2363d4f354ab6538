import { onTestFinished, vi } from 'vitest';

export const BASE = 'http://127.0.0.1/search';

/** The handler's answer, with its status and the ids of its hits. */
export async function ask(handler, params = {}, init?: RequestInit) {
  const texts = Object.entries(params).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  const response = await handler(new Request(`${BASE}?${new URLSearchParams(texts)}`, init));
  const body = await response.json();
  return { status: response.status, ...body, ids: body.hits?.map((hit) => hit && hit.id) };
}

export function silenceLog(level = 'error') {
  const log = vi.spyOn(console, level).mockReturnValue();
  onTestFinished(() => log.mockRestore());
  return log;
}
