// All that a client needs once it has a list to load. A page that only asks a server never gets it.
export { Connection } from './connection.js';
export { prepareList } from './prepare-list.js';
