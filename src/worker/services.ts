import type { Call, Notice } from '../protocol/messages.js';
import { Service } from './service.js';

/** The lists of one worker: a client's own, or the short ones of a whole page. */
export class Services {
  private readonly byList = new Map<Call['list'], Service>();

  constructor(private readonly notify: (notice: Notice) => void) {}

  call({ method, args, list }: Omit<Call, 'lock'>): unknown {
    // A short list is built in one step, so it has no progress to tell of.
    const service = this.byList.get(list) ?? new Service((notice) => list ?? this.notify(notice));
    if (method === 'close') this.byList.delete(list);
    else this.byList.set(list, service);
    return Reflect.apply(service[method], service, args);
  }

  close(): void {
    for (const service of this.byList.values()) service.close();
  }
}
