/** A message that is given as `undefined` keeps its default. */
export function withDefaults<Messages>(
  defaults: Messages,
  given: Partial<Messages> = {},
): Messages {
  const translated = Object.entries(given).filter(([, message]) => message !== undefined);
  return { ...defaults, ...Object.fromEntries(translated) };
}
