// Decodes as browsers do, wherever it runs.

/** Decodes the next chunk or, given none, checks that the text ended well. */
export type Decode = (chunk?: Uint8Array) => string;
export type DecoderFor = (encoding: string, fatal: boolean) => Decode;

/** The upper half of what Excel saves as "CSV (MS-DOS)" in Western Europe; `TextDecoder` lacks it. */
const IBM850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

/** Node's tables lack Windows Korean, Hong Kong's characters and more. A browser's are whole. */
export async function loadDecoders(): Promise<DecoderFor> {
  const hasWholeTables =
    new TextDecoder('euc-kr').decode(Uint8Array.of(0x8c, 0x63)) === '똠' &&
    new TextDecoder('big5').decode(Uint8Array.of(0x9d, 0xef)) === '嘅';
  const Decoder = hasWholeTables ? TextDecoder : (await import('./web-tables.js')).TextDecoder;
  return (encoding, fatal) => {
    if (encoding === 'ibm850') return (chunk) => Array.from(chunk ?? [], fromIbm850).join('');
    const decoder = new (encoding.startsWith('utf') ? TextDecoder : Decoder)(encoding, { fatal });
    return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
  };
}

function fromIbm850(byte: number): string {
  return IBM850[byte - 0x80] ?? String.fromCharCode(byte);
}

/** The usual name of the encoding that a label stands for, if it is known. */
export function encodingNamed(label: string): string | undefined {
  if (/^(ibm|cp)850$/i.test(label)) return 'ibm850';
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
