// What the translations have in common. Nothing here runs on import, so unused ones are shaken out.
import type { ErrorCode } from '../core/errors.js';
import type { DropZoneMessages } from '../react/drop-zone/messages.js';
import type { Messages } from '../react/messages.js';
import type { Format, ReadWarning, SkippedRow } from '../read/types.js';

/** A whole translation, for the `messages` of `<Autocomplete>` and of `<DropZone>`. */
export interface Locale extends Required<Messages> {
  /** The words of `<DropZone>`. */
  dropZone: Required<DropZoneMessages>;
}

/** A text for each case that has one, and for all `other` cases. */
type ByCase<Case extends string> = Partial<Record<Case, string>> & { other: string };

const pluralRules = /* @__PURE__ */ new Map<string, Intl.PluralRules>();

/** The form that goes with `count` in the language. */
export function plural(locale: string, count: number, forms: ByCase<Intl.LDMLPluralRule>) {
  if (!pluralRules.has(locale)) pluralRules.set(locale, new Intl.PluralRules(locale));
  return forms[pluralRules.get(locale)!.select(count)] ?? forms.other;
}

type LookedUp = 'error' | 'format' | 'warning' | 'skipReason' | 'separatorName';

/** The readers explain themselves in English, so a translation goes by their codes. */
interface DropZoneWords extends Omit<Required<DropZoneMessages>, LookedUp> {
  cannotRead: (name: string) => string;
  errors: ByCase<ErrorCode>;
  warnings: ByCase<ReadWarning['code']>;
  skipReasons: ByCase<SkippedRow['reason']>;
  formatNames: Record<Exclude<Format, 'json' | 'jsonl'>, string>;
  separatorNames: Record<'' | ',' | ';' | '\t' | '|' | ' ', string>;
}

const textFor = (texts: Partial<Record<string, string>>, key: unknown) =>
  typeof key === 'string' && Object.hasOwn(texts, key) ? texts[key] : undefined;

export function dropZoneMessages(words: DropZoneWords): Required<DropZoneMessages> {
  const { cannotRead, errors, warnings, skipReasons, formatNames, separatorNames, ...rest } = words;
  return {
    ...rest,
    error: (error, name) =>
      `${cannotRead(name)} ${textFor(errors, Reflect.get(error, 'code')) ?? errors.other}`,
    warning: ({ code }) => warnings[code] ?? warnings.other,
    skipReason: (reason) => skipReasons[reason] ?? skipReasons.other,
    format: (format) => ({ json: 'JSON', jsonl: 'JSON Lines', ...formatNames })[format],
    separatorName: (separator) => textFor(separatorNames, separator) ?? separator,
  };
}
