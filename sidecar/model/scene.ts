import type { Link, Picture } from './values.ts';

/**
 * One scene, described for naming and publishing. A match can be described without a Stash, so
 * whatever only Stash knows is optional. Text that is not set is empty.
 */
export interface SceneDetails {
  id?: string;
  createdAt?: string;
  updatedAt?: string;
  title: string;
  code: string;
  details: string;
  director: string;
  /** `YYYY`, `YYYY-MM` or `YYYY-MM-DD`. */
  date?: string;
  urls: string[];
  rating100?: number;
  organized: boolean;
  links: Link[];
  /** Its own studio, then that studio's parents. */
  studios: string[];
  performers: PerformerDetails[];
  tags: string[];
  groups: { name: string; position?: number }[];
  galleries: GalleryDetails[];
  /** Stash gives every scene's cover an address. Only fetching it shows whether there is one. */
  cover?: Picture;
  /** The primary file first. */
  files: FileDetails[];
}

export type StashScene = SceneDetails & { id: string; createdAt: string; updatedAt: string };

export interface PerformerDetails {
  id?: string;
  name: string;
  disambiguation?: string;
  /** One of `GENDERS`. */
  gender?: string;
  tags: string[];
  picture?: Picture;
}

export interface GalleryDetails {
  id: string;
  title: string;
  /** Read only on request, as a gallery may hold thousands. */
  pictures?: (Picture & { width: number; height: number })[];
}

export interface FileDetails {
  id?: string;
  path: string;
  /** In bytes. */
  size?: number;
  /** In seconds. */
  duration?: number;
  width?: number;
  height?: number;
  videoCodec?: string;
  audioCodec?: string;
  frameRate?: number;
  oshash?: string;
  /** Padded to 16 digits. */
  phash?: string;
}

/** A scene with these details, and all others empty. */
export const sceneWith = (known: Partial<SceneDetails>): SceneDetails => ({
  title: '',
  code: '',
  details: '',
  director: '',
  urls: [],
  organized: false,
  links: [],
  studios: [],
  performers: [],
  tags: [],
  groups: [],
  galleries: [],
  files: [],
  ...known,
});
