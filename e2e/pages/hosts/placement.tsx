// Tests call `show(host, props)` to render one field in a portal to that host.
import { StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Autocomplete } from '../../../src/index.js';
import styles from '../../../src/react/styles.css?inline';

const towns = Array.from({ length: 200 }, (_, i) => `Town ${i + 101}`);

function add(parent, tag, style = '') {
  const element = parent.appendChild(parent.ownerDocument.createElement(tag));
  element.style.cssText = style;
  return element;
}

function bodyOf({ document }) {
  document.write('<!doctype html><body style="margin-bottom: 200vh">');
  document.close();
  return document.body;
}

const hosts = {
  page: () => document.body,
  iframe: () =>
    bodyOf(add(document.body, 'iframe', 'margin: 40px; width: 500px; height: 300px').contentWindow),
  /** With `grows`, it follows its content, as an embedded form does. */
  tightFrame(grows) {
    const frame = add(document.body, 'iframe', 'width: 500px; height: 62px');
    const body = bodyOf(frame.contentWindow);
    body.style.marginBottom = '';
    add(body, 'style').textContent = '#banner { display: none }';
    const follow = () => (frame.style.height = `${body.offsetHeight + 16}px`);
    if (grows) new frame.contentWindow.ResizeObserver(() => setTimeout(follow)).observe(body);
    return body;
  },
  growingFrame: () => hosts.tightFrame(true),
  window: () => bodyOf(window.open('', '', 'width=500,height=300')),
  shadowRoot() {
    const shadowRoot = add(document.body, 'div').attachShadow({ mode: 'open' });
    const scroller = add(shadowRoot, 'section', 'height: 300px; overflow: auto');
    return add(scroller, 'div', 'height: 900px');
  },
};

window.show = (host, props) => {
  const parent = hosts[host]();
  createRoot(document.getElementById('root')).render(
    <StrictMode>
      {createPortal(
        <>
          <style>{styles}</style>
          <div id="banner" style={{ height: 180 }} />
          <div id="frame" style={{ width: 300, marginInlineStart: 40 }}>
            <Autocomplete aria-label="Town" items={towns} {...props} />
          </div>
        </>,
        parent,
      )}
    </StrictMode>,
  );
};
