// Just enough XML for a workbook, streamed. Workers have no `DOMParser`.
import { IncipitError } from '../../../core/errors.js';
import { MAX_ROW_BYTES } from '../../../core/limits.js';
import type { Chunks } from '../../bytes/chunks.js';
import { damaged } from '../../bytes/gzip.js';

/** Names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attributes: string): void;
  /** `text` is what stood between the last tag and this one. */
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export async function parseXml(chunks: Chunks, handler: XmlHandler): Promise<void> {
  const decoder = new TextDecoder();
  let xml = '';
  let text = '';
  let depth = 0;
  for await (const chunk of chunks) {
    xml += decoder.decode(chunk, { stream: true });
    let at = 0;
    for (let start, end; (start = xml.indexOf('<', at)) >= 0 && (end = tagEnd(xml, start)) > 0;) {
      if (start > at) text += unescape(xml.slice(at, start));
      at = end;
      const kind = xml[start + 1];
      if (kind === '!' || kind === '?') {
        if (xml[start + 2] === '[') text += xml.slice(start + '<![CDATA['.length, end - 3);
        continue;
      }
      let nameStart = kind === '/' ? start + 2 : start + 1;
      let nameEnd = nameStart;
      for (let code; (code = xml.charCodeAt(nameEnd)) > 0x2f && code !== 0x3e; nameEnd++) {
        if (code === 0x3a) nameStart = nameEnd + 1;
      }
      const name = xml.slice(nameStart, nameEnd);
      if (kind !== '/') {
        depth++;
        text = '';
        handler.open(name, xml.slice(nameEnd, end));
      }
      if (kind === '/' || xml[end - 2] === '/') {
        depth--;
        handler.close?.(name, text);
        text = '';
      }
    }
    xml = xml.slice(at);
    if (xml.length + text.length > MAX_ROW_BYTES * 2) {
      throw new IncipitError('too-large', 'A cell of the workbook is over 1 MiB. Shorten it.');
    }
  }
  if (depth !== 0 || xml.includes('<')) throw damaged('.xlsx');
}

/** Where the tag ends, or 0 if that is yet to come. */
function tagEnd(xml: string, start: number): number {
  if (xml[start + 1] === '!') {
    const end = xml.indexOf(xml[start + 2] === '[' ? ']]>' : '-->', start);
    return end < 0 ? 0 : end + 3;
  }
  let quote = 0;
  for (let at = start; at < xml.length; at++) {
    const code = xml.charCodeAt(at);
    if (quote !== 0) quote = code === quote ? 0 : quote;
    else if (code === 0x3e) return at + 1;
    else if (code === 0x22 || code === 0x27) quote = code;
  }
  return 0;
}

/** Makes a function that finds one attribute among a tag's. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const match = pattern.exec(attributes);
    return match ? unescape(match[1] ?? match[2]) : undefined;
  };
}

function unescape(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#x[\da-fA-F]+|#\d+|lt|gt|amp|quot|apos);/g, (whole, entity: string) => {
    if (entity[0] !== '#') return ENTITIES[entity];
    const code = Number(entity.replace('#', '0'));
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
