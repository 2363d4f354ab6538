import { inSentences, withDetail } from '../../messages.js';
import { notChosenIn } from '../../state/field/field-state.js';
import type { FieldRender } from '../use-field.js';
import { useAnnouncement } from './use-announcement.js';

/** What the field has to say: how the search stands, a chip that came or went, or the active row. */
export function useFieldAnnouncement<T>(field: FieldRender<T>) {
  const { state, messages, change, forgotten, pending } = field;
  const { status, message, limitMessage, error } = field.status;
  // Progress figures are not worth speaking, and each change would restart the debounce.
  const isChangingFast = !limitMessage && (status === 'loading' || status === 'partial');
  const steadyMessage = isChangingFast ? messages.loading() : message;
  // Stay silent about a list that fails as the page loads: the user has not done anything yet.
  const isAsked = state.list !== 'closed' || state.textState.is === 'failed';
  const speaks = isAsked && (error || !pending || status === 'loading');
  const active = field.list.rows.find((row) => row.active);
  const hit = state.highlight?.by === 'keys' ? active?.hit : undefined;
  const note = active?.recent ? inSentences(messages.recent, messages.recentHint) : undefined;
  const notChosen = notChosenIn(state).join(', ');
  return useAnnouncement({
    status: speaks ? steadyMessage : undefined,
    change: change && inSentences(messages[change.kind](change.label), limitMessage),
    forgotten: forgotten && messages.forgotten(forgotten),
    notChosen: notChosen && `${messages.notChosen} ${notChosen}`,
    row: hit && inSentences(withDetail(hit.label, hit.detail?.label), note),
  });
}
