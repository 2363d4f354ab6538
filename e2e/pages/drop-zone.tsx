// With ?global, the zone takes the whole page's drops, and stays hidden until the first.
import { StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Autocomplete, createClient, DropZone } from '../../src/index.js';
import '../../src/react/styles.css';

const client = createClient();
const isGlobal = new URLSearchParams(location.search).has('global');
const loads = [];
Object.assign(window, { client, loads });

function Page() {
  const [isHidden, setHidden] = useState(isGlobal);
  const [messages, setMessages] = useState();
  useEffect(() => void Object.assign(window, { setMessages }), []);
  return (
    <>
      <h1>Drop zone</h1>
      <Autocomplete label="Name" source={client} />
      <div id="panel" hidden={isHidden} style={{ marginTop: 24 }}>
        <DropZone
          client={client}
          global={isGlobal}
          messages={messages}
          onLoadStart={() => setHidden(false)}
          onLoad={({ size }, files, options) => loads.push([size, files.length, options])}
        />
      </div>
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
