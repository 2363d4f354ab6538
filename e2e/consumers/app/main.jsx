import 'incipit/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Fields } from './fields.jsx';

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Fields />
  </StrictMode>,
);
