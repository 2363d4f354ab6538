import type { Messages } from 'incipit';

declare const german: Pick<
  Required<Messages>,
  | 'loading'
  | 'empty'
  | 'results'
  | 'partialResults'
  | 'error'
  | 'retry'
  | 'typo'
  | 'suggestions'
  | 'clear'
  | 'remove'
  | 'added'
  | 'removed'
  | 'required'
  | 'moreResults'
  | 'create'
  | 'noSection'
>;

export const messages: Messages = german;
export const complete: Required<Messages> = german;
