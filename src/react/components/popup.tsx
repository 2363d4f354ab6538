import { Fragment, useId, useRef, useState } from 'react';
import { useIsomorphicLayoutEffect } from '../hooks/use-store.js';
import type { Row, Section } from '../types.js';
import { RetryButton } from './failure.js';
import { classOf, isCutOff, isGiven, joinIds, type PartProps } from './parts.js';
import { RecentNote } from './recent-note.js';
import { fullText, RowContent } from './row-content.js';
import type { ShownValue } from './use-shown-value.js';

interface PopupProps<T> extends PartProps<T> {
  shownValue: ShownValue;
  wraps: boolean;
  /** Whether the recent rows have a heading. */
  hasPresetRows: boolean;
  hidesCount: boolean;
}

/** The rows, between the header above and the status and the footer below. */
export function Popup<T>({
  combobox,
  classNames,
  header,
  footer,
  renderOption,
  shownValue,
  wraps,
  hasPresetRows,
  hidesCount,
}: PopupProps<T>) {
  const { messages } = combobox;
  const uid = useId();
  const hintId = `${uid}hint`;
  const activeHit = combobox.rows.find((row) => row.active)?.hit;

  // A tooltip does not serve the keyboard, so a cut row or value is spelled out below the list.
  const activeRow = useRef<HTMLDivElement>(null);
  const [isActiveCut, setActiveCut] = useState(false);
  const mayBeCut = !wraps && !renderOption && combobox.isHighlightByKeys;
  useIsomorphicLayoutEffect(() => {
    const texts = mayBeCut ? [...(activeRow.current?.children ?? [])] : [];
    setActiveCut(texts.some(isCutOff));
  }, [mayBeCut, activeHit]);
  const cutText = isActiveCut && activeHit ? fullText(activeHit) : shownValue.cutText;
  const spelledOut =
    combobox.status === 'ready' || combobox.status === 'partial' ? cutText : undefined;

  function renderRow(row: Row<T>) {
    const { hit, creates, ...state } = row;
    const option = combobox.getOptionProps(row, classOf('option', classNames));
    const detailId = hit?.detail && !renderOption ? `${option.id}-detail` : undefined;
    return (
      <div
        // Screen readers do not speak an element that only changes its text. A custom row may also
        // hold state, which must not pass to another record.
        key={JSON.stringify([row.index, hit?.id, hit?.label ?? creates])}
        ref={row.active ? activeRow : undefined}
        {...option}
        aria-describedby={joinIds(detailId, row.recent && hintId)}
      >
        {creates && <bdi className="incipit-name">{messages.create(creates)}</bdi>}
        {hit && (
          <RowContent
            {...state}
            hit={hit}
            detailId={detailId}
            typoMessage={messages.typo}
            isCut={!wraps}
            render={renderOption}
          />
        )}
        {hit && row.recent && (
          <RecentNote combobox={combobox} hit={hit} hasHeading={hasPresetRows} />
        )}
      </div>
    );
  }

  function renderSection(section: Section<T>) {
    const rows = section.rows.map(renderRow);
    if (section.label === undefined) return <Fragment key={section.key}>{rows}</Fragment>;
    return (
      <div key={section.key} {...combobox.getSectionProps(section)}>
        {section.hasHeading && (
          <div {...combobox.getHeadingProps(section, classOf('heading', classNames))}>
            <bdi>{section.label || messages.noSection}</bdi>
          </div>
        )}
        {rows}
      </div>
    );
  }

  return (
    <div {...combobox.getPopupProps(classOf('popup', classNames))}>
      {header != null && <div {...classOf('header', classNames)}>{header}</div>}
      <div {...combobox.getListboxProps(classOf('listbox', classNames))}>
        <div {...combobox.getRowsProps()}>{combobox.sections.map(renderSection)}</div>
      </div>
      {combobox.rows.some((row) => row.recent) && (
        <span id={hintId} hidden>
          {messages.recentHint}
        </span>
      )}
      {combobox.isOpen && (spelledOut || !hidesCount) && (
        <div {...classOf('status', classNames)}>
          {spelledOut ? (
            <bdi className="incipit-full-label" translate="no">
              {spelledOut}
            </bdi>
          ) : (
            <bdi>{combobox.message}</bdi>
          )}
          {combobox.error && <RetryButton combobox={combobox} />}
        </div>
      )}
      {isGiven(footer) && <div {...classOf('footer', classNames)}>{footer}</div>}
    </div>
  );
}
