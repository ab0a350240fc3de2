// Stash's own types, under the names that scripts import.
import type * as gql from '../servers/stash/generated.ts';

export type Scene = Readonly<gql.FullSceneFragment>;
export type SceneFilter = gql.SceneFilterType;
export type NewScene = gql.SceneCreateInput;
export type SceneChanges = Omit<gql.SceneUpdateInput, 'id'>;

export type Performer = Readonly<gql.FullPerformerFragment>;
export type PerformerFilter = gql.PerformerFilterType;
export type NewPerformer = gql.PerformerCreateInput;
export type PerformerChanges = Omit<gql.PerformerUpdateInput, 'id'>;

export type Studio = Readonly<gql.FullStudioFragment>;
export type StudioFilter = gql.StudioFilterType;
export type NewStudio = gql.StudioCreateInput;
export type StudioChanges = Omit<gql.StudioUpdateInput, 'id'>;

export type Tag = Readonly<gql.FullTagFragment>;
export type TagFilter = gql.TagFilterType;
export type NewTag = gql.TagCreateInput;
export type TagChanges = Omit<gql.TagUpdateInput, 'id'>;

export type Group = Readonly<gql.FullGroupFragment>;
export type GroupFilter = gql.GroupFilterType;
export type NewGroup = gql.GroupCreateInput;
export type GroupChanges = Omit<gql.GroupUpdateInput, 'id'>;

export type Gallery = Readonly<gql.FullGalleryFragment>;
export type GalleryFilter = gql.GalleryFilterType;
export type NewGallery = gql.GalleryCreateInput;
export type GalleryChanges = Omit<gql.GalleryUpdateInput, 'id'>;

export type Image = Readonly<gql.FullImageFragment>;
export type ImageFilter = gql.ImageFilterType;
export type ImageChanges = Omit<gql.ImageUpdateInput, 'id'>;
