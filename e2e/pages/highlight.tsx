// Tests call `show({ text, ranges })` to render a `<Highlight>` with no field round it.
import { createRoot } from 'react-dom/client';
import { Highlight } from '../../src/index.js';

const root = createRoot(document.getElementById('root'));
window.show = (props) => root.render(<Highlight {...props} />);
