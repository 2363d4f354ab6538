import { useEffect, useRef } from 'react';
import { capabilitiesOf } from '../../../client/capabilities.js';
import type { ComboboxController } from '../../state/combobox-controller.js';
import { isDevelopment } from '../../../core/development.js';
import { positionWarning } from '../../state/value/position-warning.js';

/** Warns once, in development, of a field whose form or value holds a row's position as its id. */
export function useIdWarning<T>(controller: ComboboxController<T>, name: string | undefined) {
  const hasChecked = useRef(false);
  useEffect(() => {
    const { options, activeSource } = controller;
    const { source, state } = activeSource;
    const hasRows = activeSource.hasOwnList && activeSource.isReady && !!state.status?.size;
    if (hasChecked.current || !source || !hasRows || options.schema?.id !== undefined) return;
    // A split list got its ids from its build, so a text is no sign of a mistake there.
    const mayLackIds = !capabilitiesOf(source).fetchesRows;
    const isId = (one: unknown) =>
      typeof one === 'number' || (mayLackIds && typeof one === 'string' && !!one);
    const takesId = [options.value, options.defaultValue].flat().some(isId);
    const submitsId = !!name && !options.getFormValue;
    if (!(takesId || submitsId) || !isDevelopment()) return;
    hasChecked.current = true;
    positionWarning(source, { name, isFile: !options.items }).then(
      (warning) => warning && console.warn(warning),
      // The field has unmounted, or its list has failed, which is reported elsewhere.
      () => {},
    );
  });
}
