import { memo, type ReactNode } from 'react';
import type { Hit } from '../../core/types.js';
import type { RowState } from '../types.js';
import { Highlight } from './highlight.js';
import { joinTexts } from './parts.js';

/** Shorter text fits any list, and a tooltip would only be in the way. */
const SHORT_TEXT = 16;

interface RowContentProps<T> extends RowState {
  hit: Hit<T>;
  detailId?: string;
  typoMessage: string;
  /** Whether a text that is too long is cut off, and not wrapped. */
  isCut: boolean;
  render?: (hit: Hit<T>, state: RowState) => ReactNode;
}

export const fullText = ({ label, alias, detail }: Hit) =>
  joinTexts(label, alias?.label, detail?.label);

function Content<T>({ hit, detailId, typoMessage, isCut, render, ...state }: RowContentProps<T>) {
  if (render) return render(hit, state);
  const text = fullText(hit);
  const title = isCut && text.length > SHORT_TEXT ? text : undefined;
  return (
    <>
      <bdi className="incipit-name" title={title}>
        <Highlight text={hit.label} ranges={hit.ranges} />
      </bdi>
      {hit.alias && (
        <>
          {' '}
          <bdi className="incipit-alias" title={title}>
            <Highlight text={hit.alias.label} ranges={hit.alias.ranges} />
          </bdi>
        </>
      )}
      {hit.detail && (
        <>
          {' '}
          {/* Hidden from the option's name, since it is the option's description. */}
          <bdi id={detailId} className="incipit-detail" title={title} aria-hidden>
            <Highlight text={hit.detail.label} ranges={hit.detail.ranges} />
          </bdi>
        </>
      )}
      {hit.typo && !hit.matchedBy && (
        <span className="incipit-typo" translate="yes">{` ${typoMessage}`}</span>
      )}
    </>
  );
}

/** Moving the highlight renders the content of two rows, not of all. */
export const RowContent = /* @__PURE__ */ memo(Content) as typeof Content;
