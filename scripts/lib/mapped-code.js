import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';

/** Replaces text in a bundled file, and keeps its source map true if it has one. */
export function replaceIn(file, pattern, replacement) {
  const edited = new MagicString(file.code).replaceAll(pattern, replacement);
  const map =
    file.map && remapping([edited.generateMap({ hires: 'boundary' }), file.map], () => null);
  return { ...file, code: edited.toString(), map };
}
