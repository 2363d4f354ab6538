import { createRoot } from 'react-dom/client';
import Select from 'react-select';

const options = window.countries.map((label) => ({ label, value: label }));

createRoot(document.getElementById('root')).render(
  <Select aria-label="Country" options={options} />,
);
