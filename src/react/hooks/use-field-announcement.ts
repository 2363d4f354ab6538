import type { Hit } from '../../core/types.js';
import type { FieldRender } from './use-field.js';
import { useAnnouncement } from './use-announcement.js';

const spoken = ({ label, detail }: Hit) => (detail ? `${label}, ${detail.label}` : label);

/** What the field has to say: how the search stands, a chip that came or went, or the active row. */
export function useFieldAnnouncement<T>(field: FieldRender<T>) {
  const { state, view, messages, change, pending } = field;
  const { status, message, error } = field.status;
  // Figures that tick by are not worth speaking, and would keep putting the announcement off.
  const steadyMessage = status === 'loading' || status === 'partial' ? messages.loading() : message;
  const speaks = error || (state.list !== 'closed' && (!pending || status === 'loading'));
  return useAnnouncement({
    status: speaks ? steadyMessage : undefined,
    change: change && messages[change.kind](change.label),
    row: state.highlight?.by === 'keys' && view.activeHit ? spoken(view.activeHit) : undefined,
  });
}
