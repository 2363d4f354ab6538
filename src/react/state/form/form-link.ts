import type { ComboboxController } from '../combobox-controller.js';
import { decisionOf, hasLeftField, needsChoice } from '../field/field-state.js';
import { dispatchFromInput } from './form-elements.js';
import { validationMessageOf } from './validity.js';

type InputRef = { readonly current: HTMLInputElement | null };

/** The elements that stand for the field in its form. A hook's caller has none of ours. */
export interface FormControls {
  name: string | undefined;
  /** Puts the field's present value in the form, without waiting for a render. */
  write(): void;
  /** Drops what is remembered for Back. */
  forgetBackup(): void;
  dispatchChange(): void;
  dispatchBlur(relatedTarget: EventTarget | null): void;
}

/**
 * Gives the form and the caller a native control's order of events: the value, then `change`, then
 * `blur`, then `submit`. Each waits until the caller has rendered the value. The last two also wait
 * for any decision.
 */
export class FormLink<T> {
  controls?: FormControls;
  /** Who is being notified right now: the caller by `onChange`, or the form by DOM events. */
  notifying?: 'caller' | 'form';
  /** Whether the user has changed the value since the page came, or the form was reset. */
  isDirty = false;
  private input?: InputRef;
  private validationMessage = '';
  private changes = 0;
  private renderedChanges = 0;
  /** The values last reported to the form, and whether the user has acted since. */
  private reported: { values: string; isTouched: boolean };
  private onBlur?: () => void;

  constructor(readonly controller: ComboboxController<T>) {
    this.reported = { values: this.values, isTouched: false };
  }

  get inputElement() {
    return this.input?.current ?? null;
  }

  /** `render` must ask for a render that comes with those that the caller's `onChange` makes. */
  connect(input: InputRef, render: (change: number) => void) {
    this.input = input;
    this.controller.formNeedsRow = () => this.needsRow(null);
    this.controller.valueAndText.aroundChange = (isReset, notifyCaller) => {
      this.isDirty = this.reported.isTouched = !isReset;
      this.writeValue();
      render(++this.changes);
      this.notify('caller', notifyCaller);
    };
  }

  attach(controls: FormControls) {
    this.controls = controls;
  }

  /** Runs after every commit. The events wait for its end, since their handlers may render. */
  update(renderedChanges: number) {
    this.renderedChanges = renderedChanges;
    this.writeValidity();
    const { state, options } = this.controller;
    // Free text is the form's value, so typing changes it.
    if (options.freeText && state.textState.is === 'editing')
      this.isDirty = this.reported.isTouched = true;
    if (!this.reported.isTouched) this.reported.values = this.values;
    if (this.reported.isTouched || this.onBlur || state.submit) queueMicrotask(() => this.flush());
  }

  /** Runs `onBlur` once the text has been accepted, which may be at once. */
  afterBlur(onBlur: () => void) {
    this.flushBlur();
    this.onBlur = onBlur;
    if (this.isSettled && !this.reported.isTouched) this.flushBlur();
    else queueMicrotask(() => this.flush());
  }

  /** Runs a delayed `onBlur` now, because the focus is back or the field is unmounting. */
  flushBlur() {
    const { onBlur } = this;
    this.onBlur = undefined;
    onBlur?.();
  }

  /** A tap on a button may leave the focus where it is, and `required` is checked before `submit`. */
  beforeSubmitClick(button: HTMLElement) {
    this.controller.prepareSubmit('enter', this.needsRow(button));
  }

  /** The field shows its own error, so stop the browser from focusing another invalid control. */
  afterSubmitClick(click: Event, button: HTMLElement) {
    if (this.needsRow(button) && needsChoice(this.controller.state.textState))
      click.preventDefault();
  }

  /** Stops a submit that would leave with an undecided value, and sends it again later. */
  onSubmit(event: SubmitEvent, form: HTMLFormElement) {
    const { controller } = this;
    if (isValidationSubmit(event) || controller.options.disabled) return;
    if (this.notifying) this.forgetBackup();
    // The caller has the value, and so have our inputs.
    if (this.notifying === 'caller' && this.controls) return;
    const { submitter } = event;
    // A half-typed name must not block a script that saves during typing.
    const isByUser =
      !!submitter ||
      hasLeftField(controller.state.textState) ||
      needsChoice(controller.state.textState);
    const needsRow = isByUser && this.needsRow(submitter);
    controller.prepareSubmit(submitter ? 'enter' : 'submit', needsRow);
    // Cancel and Save draft must work whatever the source does, and overrule a Save that waits.
    if (skipsValidation(submitter)) return controller.send({ type: 'releaseSubmit' });
    const { textState } = controller.state;
    const hasFailed = textState.is === 'failed' && controller.valueAndText.isEdited;
    const isInvalid = needsRow && needsChoice(textState);
    if (!hasFailed && !isInvalid && this.isSettled && !controller.valueAndText.awaitsRows) return;

    event.preventDefault();
    event.stopImmediatePropagation();
    if (isInvalid) return;
    controller.send({
      type: 'holdSubmit',
      submit: { needsRow, replay: () => replay(event, form) },
    });
    if (hasFailed) controller.send({ type: 'fail', error: textState.error });
  }

  /** Whether text that matches no row blocks this submit, as bad text in a number input does. */
  private needsRow(submitter: HTMLElement | null) {
    const { freeText, alwaysOpen } = this.controller.options;
    const form = this.inputElement?.form;
    const isValidated = !!form && !form.noValidate && !skipsValidation(submitter);
    return isValidated && !!this.controls?.name && !freeText && !alwaysOpen;
  }

  private get values() {
    return JSON.stringify(this.controller.valueAndText.current.formValues);
  }

  private get isRendered() {
    const { optimisticValues } = this.controller.valueAndText.state;
    return this.renderedChanges === this.changes && optimisticValues.length === 0;
  }

  private get isSettled() {
    const { state } = this.controller;
    return this.isRendered && !decisionOf(state) && state.queue.length === 0;
  }

  /** Writes only on a change, so as not to overwrite the caller's own `setCustomValidity`. */
  private writeValidity() {
    const input = this.inputElement;
    const validationMessage = input ? validationMessageOf(this.controller, input.value) : '';
    if (validationMessage !== this.validationMessage)
      input?.setCustomValidity((this.validationMessage = validationMessage));
  }

  private writeValue() {
    const { options, valueAndText } = this.controller;
    const input = this.inputElement;
    this.controls?.write();
    this.writeValidity();
    // The next render sets it to the same.
    if (input && options.required) input.required = valueAndText.current.values.length === 0;
  }

  private notify(whom: 'caller' | 'form', call: () => void) {
    const ownerWindow = this.inputElement?.ownerDocument.defaultView;
    const before = this.notifying;
    this.notifying = whom;
    ownerWindow?.addEventListener('beforeunload', this.forgetBackup);
    try {
      call();
    } finally {
      ownerWindow?.removeEventListener('beforeunload', this.forgetBackup);
      this.notifying = before;
    }
  }

  /** A choice that navigates must not be restored on Back, or it would navigate again. */
  private readonly forgetBackup = () => {
    this.isDirty = false;
    this.controls?.forgetBackup();
  };

  private dispatchChange() {
    const input = this.inputElement;
    if (this.controls) this.controls.dispatchChange();
    else if (input) dispatchFromInput(input);
  }

  private flush() {
    const { controller, reported, values } = this;
    // The input cannot send an event of ours without disturbing the typing.
    const canDispatch = this.controls !== undefined || controller.state.textState.is !== 'editing';
    if (reported.isTouched && this.isRendered && canDispatch) {
      this.reported = { values, isTouched: false };
      if (values !== reported.values) this.notify('form', () => this.dispatchChange());
    }
    if (this.isSettled) this.flushBlur();
    const { submit } = controller.state;
    if (!submit || !this.isSettled || controller.valueAndText.awaitsRows) return;
    controller.send({ type: 'releaseSubmit' });
    this.writeValidity();
    submit.replay();
  }
}

const skipsValidation = (submitter: HTMLElement | null) =>
  !!submitter?.hasAttribute('formnovalidate');

/** Libraries such as Conform validate by way of a submit, with a button made for the purpose. */
const isValidationSubmit = ({ submitter }: SubmitEvent) =>
  !!submitter?.hidden && skipsValidation(submitter);

function replay(event: SubmitEvent, form: HTMLFormElement) {
  // A form ignores `requestSubmit` while it is still dispatching a submit event.
  if (event.eventPhase !== event.NONE) return void setTimeout(replay, 0, event, form);
  const submitter = event.submitter as HTMLButtonElement | null;
  if (!form.isConnected || form.closest('dialog:not([open])')) return;
  if (submitter?.form === form) form.requestSubmit(submitter);
  // The button is gone. If it had a name or an action, a submit without it would mean something
  // else.
  else if (!submitter?.matches('[name], [formaction]')) form.requestSubmit();
}
