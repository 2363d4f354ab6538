/** The released commits, oldest first. */
export const RELEASES = ['9143310', 'c1ec555', '1e8794d'];
