import { Autocomplete, createClient } from 'incipit';
import { createRoot } from 'react-dom/client';

window.createClient = createClient;
window.showField = (props) =>
  createRoot(document.getElementById('root')).render(<Autocomplete label="Place" {...props} />);
