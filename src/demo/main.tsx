import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../react/styles.css';
import { App } from './app.js';
import './demo.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
