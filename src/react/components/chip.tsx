import { withDetail } from '../messages.js';
import type { Choice } from '../types.js';
import { CROSS, Icon } from './icon.js';
import { classOf, type PartProps } from './parts.js';

interface ChipProps<T> extends PartProps<T> {
  choice: Choice;
  detail: string | undefined;
  readOnly?: boolean;
}

/** One of several values, with the button that removes it. */
export function Chip<T>({
  combobox,
  classNames,
  renderChip,
  choice,
  detail,
  readOnly,
}: ChipProps<T>) {
  return (
    <span {...classOf('chip', classNames)}>
      <bdi translate="no">
        {renderChip ? renderChip(choice) : choice.label}
        {!renderChip && detail && (
          <>
            {' '}
            <bdi className="incipit-detail">{detail}</bdi>
          </>
        )}
      </bdi>
      {!readOnly && (
        <button
          type="button"
          {...classOf('button', classNames)}
          disabled={combobox.disabled}
          aria-label={combobox.messages.remove(withDetail(choice.label, detail))}
          onClick={() => combobox.remove(choice)}
          onKeyDown={(event) => {
            if (event.key !== 'Backspace' && event.key !== 'Delete') return;
            event.preventDefault();
            combobox.remove(choice);
          }}
        >
          <Icon path={CROSS} />
        </button>
      )}
    </span>
  );
}
