// The URL by which a scene points to its item in Plex, in the form that the PlexSync plugin reads.
const PREFIX = 'plex/library/metadata/';

export const linkBackTo = (plexId: string): string => PREFIX + plexId;

export const isLinkBack = (url: string): boolean => url.startsWith(PREFIX);
