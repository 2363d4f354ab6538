import type { Hit } from '../../core/types.js';
import { CROSS, Icon } from './icon.js';
import type { PartProps } from './parts.js';

/** The end of a recent row. An option may hold no button, so the cross is for pointers alone. */
export function RecentNote<T>({
  box,
  hit,
  hasHeading,
}: PartProps<T> & { hit: Hit<T>; hasHeading: boolean }) {
  return (
    <>
      {' '}
      <bdi className="incipit-recent" translate="yes">
        {!hasHeading && box.messages.recent}
      </bdi>
      <span
        className="incipit-button incipit-forget"
        title={box.messages.forget}
        aria-hidden
        onClick={(event) => {
          event.stopPropagation();
          box.forget(hit);
        }}
      >
        <Icon path={CROSS} />
      </span>
    </>
  );
}
