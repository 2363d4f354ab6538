// Only what a React project has anyway: JSX without importing React.
import { version } from 'vite';

export default version.startsWith('7.') ? { esbuild: { jsx: 'automatic' } } : {};
