import type { Hit } from '../../core/types.js';
import { CROSS, Icon } from './icon.js';
import type { PartProps } from './parts.js';

/** The end of a recent row. An option may hold no button, so the cross is for pointers alone. */
export function RecentNote<T>({
  combobox,
  hit,
  hasHeading,
}: PartProps<T> & { hit: Hit<T>; hasHeading: boolean }) {
  return (
    <>
      {' '}
      <bdi className="incipit-recent" translate="yes">
        {!hasHeading && combobox.messages.recent}
      </bdi>
      <span
        className="incipit-button incipit-forget"
        title={combobox.messages.forget}
        aria-hidden
        onClick={(event) => {
          event.stopPropagation();
          combobox.forget(hit);
        }}
      >
        <Icon path={CROSS} />
      </span>
    </>
  );
}
