import { Fragment, useRef, useState } from 'react';
import { useCommitEffect } from '../hooks/use-store.js';
import type { Row, Section } from '../types.js';
import { classOf, type PartProps } from './parts.js';
import { fullText, RowContent } from './row-content.js';

/** The rows, between the header and the status. */
export function Popup<T>({
  box,
  classNames,
  header,
  renderOption,
  wraps,
}: PartProps<T> & { wraps: boolean }) {
  const { messages } = box;
  const activeHit = box.rows.find((row) => row.active)?.hit;

  // A tooltip does not serve the keyboard, so a row that is cut off is spelled out below the list.
  const activeRow = useRef<HTMLDivElement>(null);
  const [isActiveCut, setActiveCut] = useState(false);
  const mayBeCut = !wraps && !renderOption && box.isHighlightByKeys;
  useCommitEffect(() => {
    const texts = mayBeCut ? [...(activeRow.current?.children ?? [])] : [];
    setActiveCut(texts.some((text) => text.scrollWidth > text.clientWidth));
  }, [mayBeCut, activeHit]);

  function renderRow(row: Row<T>) {
    const { hit, creates, ...state } = row;
    const option = box.getOptionProps(row, classOf('option', classNames));
    const detailId = hit?.detail && !renderOption ? `${option.id}-detail` : undefined;
    return (
      <div
        key={row.index}
        ref={row.active ? activeRow : undefined}
        {...option}
        aria-describedby={detailId}
      >
        {creates && <bdi className="incipit-name">{messages.create(creates)}</bdi>}
        {hit && (
          <RowContent
            // A custom row may hold state, which must not pass to another record.
            key={renderOption && hit.id}
            {...state}
            hit={hit}
            detailId={detailId}
            typoMessage={messages.typo}
            isCut={!wraps}
            render={renderOption}
          />
        )}
      </div>
    );
  }

  function renderSection(section: Section<T>) {
    const rows = section.rows.map(renderRow);
    if (section.label === undefined) return <Fragment key={section.key}>{rows}</Fragment>;
    return (
      <div key={section.key} {...box.getSectionProps(section)}>
        {section.hasHeading && (
          <div {...box.getHeadingProps(section, classOf('heading', classNames))}>
            <bdi>{section.label || messages.noSection}</bdi>
          </div>
        )}
        {rows}
      </div>
    );
  }

  return (
    <div {...box.getPopupProps(classOf('popup', classNames))}>
      {header != null && <div {...classOf('header', classNames)}>{header}</div>}
      <div {...box.getListboxProps(classOf('listbox', classNames))}>
        <div {...box.getRowsProps()}>{box.sections.map(renderSection)}</div>
      </div>
      {box.isOpen && (
        <div {...classOf('status', classNames)}>
          {isActiveCut && activeHit && !box.error ? (
            <bdi className="incipit-full-label" translate="no">
              {fullText(activeHit)}
            </bdi>
          ) : (
            <bdi>{box.message}</bdi>
          )}
          {box.error && (
            <button
              type="button"
              className="incipit-retry"
              disabled={box.disabled}
              onClick={box.retry}
              tabIndex={-1}
            >
              {messages.retry}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
