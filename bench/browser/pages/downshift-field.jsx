import { useVirtualizer } from '@tanstack/react-virtual';
import { useCombobox } from 'downshift';
import { useRef, useState } from 'react';

export function DownshiftField({ names, filter }) {
  const [items, setItems] = useState(names);
  const list = useRef(null);
  const { isOpen, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items,
    onInputValueChange: ({ inputValue }) => setItems(filter(inputValue.toLowerCase())),
    scrollIntoView() {},
  });
  // oxlint-disable-next-line react/incompatible-library -- no React Compiler runs here
  const virtualizer = useVirtualizer({
    count: isOpen ? items.length : 0,
    getScrollElement: () => list.current,
    estimateSize: () => 36,
    overscan: 2,
  });
  return (
    <>
      <input {...getInputProps()} />
      <div {...getMenuProps({ ref: list })} className="list" style={{ height: 320 }}>
        <div style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
          {virtualizer.getVirtualItems().map(({ index, start }) => (
            <div
              key={index}
              {...getItemProps({ item: items[index], index })}
              className="row"
              style={{ position: 'absolute', top: start }}
            >
              {items[index]}
            </div>
          ))}
        </div>
      </div>
    </>
  );
}
