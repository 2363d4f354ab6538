/** A bundler replaces this expression. With no bundler there is no `process`, and no warning. */
export function isDevelopment() {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    return false;
  }
}
