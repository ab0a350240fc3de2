// What each kind is made of: its types, and Steward's own operations with a fuller selection.
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import * as gql from '../servers/stash/generated.ts';
import { OPERATIONS } from '../servers/stash/operations.ts';
import type { Identified, Operation, TableOperations } from '../servers/stash/table.ts';
import { selecting, selectingIds } from './selection.ts';
import type * as types from './types.ts';

/** The lists that Stash can add to and remove from, each as a plain array. */
type ListsOf<Bulk> = {
  [
    Key in keyof Bulk as NonNullable<Bulk[Key]> extends { mode: string } ? Key : never
  ]?: NonNullable<Bulk[Key]> extends { groups: (infer Member)[] }
    ? readonly Member[]
    : readonly string[];
};

export interface Shape {
  entity: Identified;
  filter: object;
  creation: object;
  changes: object;
  lists: object;
}

export interface Shapes {
  scene: {
    entity: types.Scene;
    filter: types.SceneFilter;
    creation: types.NewScene;
    changes: types.SceneChanges;
    lists: ListsOf<gql.BulkSceneUpdateInput>;
  };
  performer: {
    entity: types.Performer;
    filter: types.PerformerFilter;
    creation: types.NewPerformer;
    changes: types.PerformerChanges;
    lists: ListsOf<gql.BulkPerformerUpdateInput>;
  };
  studio: {
    entity: types.Studio;
    filter: types.StudioFilter;
    creation: types.NewStudio;
    changes: types.StudioChanges;
    lists: ListsOf<gql.BulkStudioUpdateInput>;
  };
  tag: {
    entity: types.Tag;
    filter: types.TagFilter;
    creation: types.NewTag;
    changes: types.TagChanges;
    lists: ListsOf<gql.BulkTagUpdateInput>;
  };
  group: {
    entity: types.Group;
    filter: types.GroupFilter;
    creation: types.NewGroup;
    changes: types.GroupChanges;
    lists: ListsOf<gql.BulkGroupUpdateInput>;
  };
  gallery: {
    entity: types.Gallery;
    filter: types.GalleryFilter;
    creation: types.NewGallery;
    changes: types.GalleryChanges;
    lists: ListsOf<gql.BulkGalleryUpdateInput>;
  };
  image: {
    entity: types.Image;
    filter: types.ImageFilter;
    creation: never;
    changes: types.ImageChanges;
    lists: ListsOf<gql.BulkImageUpdateInput>;
  };
}

export interface Kind<Entity> extends TableOperations<Entity> {
  name: keyof Shapes;
  update: Operation<{ result: Entity | null }>;
  relate: Operation<{ result: Entity[] | null }>;
}

export interface CreatableKind<Entity> extends Kind<Entity> {
  create: Operation<{ result: Entity | null }>;
}

function kindOf<Entity>(
  name: keyof typeof OPERATIONS,
  fields: TypedDocumentNode<Entity, never>,
  relate: Kind<Entity>['relate'],
): CreatableKind<Entity> {
  const { find, findMany, create, update, destroy, hasIdFilter } = OPERATIONS[name];
  return {
    name,
    find: selecting(find, fields),
    findMany: selecting(findMany, fields),
    list: selectingIds(findMany),
    create: selecting(create, fields),
    update: selecting(update, fields),
    relate,
    destroy,
    hasIdFilter,
  };
}

export const SCENE = kindOf('scene', gql.FullSceneFragmentDoc, gql.RelateSceneDocument);
export const PERFORMER = kindOf(
  'performer',
  gql.FullPerformerFragmentDoc,
  gql.RelatePerformerDocument,
);
export const STUDIO = kindOf('studio', gql.FullStudioFragmentDoc, gql.RelateStudioDocument);
export const TAG = kindOf('tag', gql.FullTagFragmentDoc, gql.RelateTagDocument);
export const GROUP = kindOf('group', gql.FullGroupFragmentDoc, gql.RelateGroupDocument);
export const GALLERY = kindOf('gallery', gql.FullGalleryFragmentDoc, gql.RelateGalleryDocument);

export const IMAGE: Kind<types.Image> = {
  name: 'image',
  find: gql.FindImageDocument,
  findMany: gql.FindImagesDocument,
  list: selectingIds(gql.FindImagesDocument),
  update: gql.UpdateImageDocument,
  relate: gql.RelateImageDocument,
  destroy: gql.DestroyImageDocument,
  hasIdFilter: true,
};
