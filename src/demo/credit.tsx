export function Credit() {
  return (
    <>
      From <a href="https://www.geonames.org/">GeoNames</a>, under{' '}
      <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>.
    </>
  );
}
