import { fileOf, hashOf } from '../../core/split/format.js';
import type { Address } from '../../protocol/messages.js';
import { chunksOf, collect } from '../../read/bytes/chunks.js';
import { Download } from '../network/download.js';
import { toInput } from '../network/response.js';

/** Fetches the files of a split list. */
export class FileFetcher {
  /** Where the head came from in the end, which is where its parts are. */
  private base: URL;
  /** A browser may have kept the bad answer. */
  private readonly failed = new Set<string>();

  constructor(
    private readonly head: Download,
    response: Response,
    private readonly onBytes: (count: number) => void,
  ) {
    this.base = this.baseOf(response);
  }

  async fetchHead(): Promise<Uint8Array> {
    const response = await this.head.start('no-cache');
    const file = await this.read(response, this.head);
    this.base = this.baseOf(response);
    return file;
  }

  async fetchPart(name: string): Promise<Uint8Array> {
    const download = new Download(this.addressOf(name), this.head.signal);
    try {
      // A name stands for its content, so a copy that the browser has is never out of date.
      const response = await download.start(this.failed.delete(name) ? 'reload' : 'force-cache');
      const file = await this.read(response, download);
      if (hashOf(file) === name) return file;
      throw download.failure(
        "it is damaged, or the host's page for a missing file. Upload the list's whole folder.",
      );
    } catch (error) {
      this.failed.add(name);
      throw error;
    }
  }

  private baseOf(response: Response): URL {
    return new URL(response.redirected ? response.url : this.head.address.url);
  }

  private addressOf(name: string): Address {
    const {
      base,
      head: { address },
    } = this;
    // The query may be a signature for the whole folder.
    const url = new URL(fileOf(name) + base.search, base).href;
    // As in a redirect, another origin does not get the token.
    const isSameOrigin = base.origin === new URL(address.url).origin;
    const headers = address.headers.filter(([key]) => isSameOrigin || key !== 'authorization');
    return { ...address, url, headers };
  }

  private async read(response: Response, download: Download): Promise<Uint8Array> {
    const file = await collect(
      chunksOf(toInput(response, download).stream().getReader()),
      undefined,
    );
    this.onBytes(file.length);
    return file;
  }
}
