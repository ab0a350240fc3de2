import type { Kind } from '../../model/values.ts';
import * as gql from './generated.ts';
import type { Operation, Page, TableOperations } from './table.ts';

/** Stash's filter for each kind. */
export interface Where {
  scene: gql.SceneFilterType;
  performer: gql.PerformerFilterType;
  studio: gql.StudioFilterType;
  tag: gql.TagFilterType;
  group: gql.GroupFilterType;
  gallery: gql.GalleryFilterType;
}

export type Row =
  | gql.SceneFragment
  | gql.PerformerFragment
  | gql.StudioFragment
  | gql.TagFragment
  | gql.GroupFragment
  | gql.GalleryFragment;

/** A scene's listing has links alone. */
export interface ListingRow {
  id: string;
  created_at: string;
  stash_ids?: gql.LinkFragment[];
  name?: string | null;
  disambiguation?: string | null;
  aliases?: string[];
  urls?: string[] | null;
  gender?: string | null;
  parent?: { id: string } | null;
  parents?: { id: string }[];
}

interface Operations extends TableOperations<Row> {
  list: Operation<Page<ListingRow>>;
  create: Operation<{ result: Row | null }>;
  update: Operation<{ result: Row | null }>;
  usage?: Operation<{ result: object | null }>;
}

export const OPERATIONS: Record<Kind, Operations> = {
  scene: {
    find: gql.FindSceneDocument,
    findMany: gql.FindScenesDocument,
    list: gql.ListScenesDocument,
    create: gql.CreateSceneDocument,
    update: gql.UpdateSceneDocument,
    destroy: gql.DestroySceneDocument,
    usage: gql.SceneUsageDocument,
    hasIdFilter: true,
  },
  performer: {
    find: gql.FindPerformerDocument,
    findMany: gql.FindPerformersDocument,
    list: gql.ListPerformersDocument,
    create: gql.CreatePerformerDocument,
    update: gql.UpdatePerformerDocument,
    destroy: gql.DestroyPerformerDocument,
    usage: gql.PerformerUsageDocument,
  },
  studio: {
    find: gql.FindStudioDocument,
    findMany: gql.FindStudiosDocument,
    list: gql.ListStudiosDocument,
    create: gql.CreateStudioDocument,
    update: gql.UpdateStudioDocument,
    destroy: gql.DestroyStudioDocument,
    usage: gql.StudioUsageDocument,
  },
  tag: {
    find: gql.FindTagDocument,
    findMany: gql.FindTagsDocument,
    list: gql.ListTagsDocument,
    create: gql.CreateTagDocument,
    update: gql.UpdateTagDocument,
    destroy: gql.DestroyTagDocument,
    usage: gql.TagUsageDocument,
  },
  group: {
    find: gql.FindGroupDocument,
    findMany: gql.FindGroupsDocument,
    list: gql.ListGroupsDocument,
    create: gql.CreateGroupDocument,
    update: gql.UpdateGroupDocument,
    destroy: gql.DestroyGroupDocument,
    usage: gql.GroupUsageDocument,
  },
  gallery: {
    find: gql.FindGalleryDocument,
    findMany: gql.FindGalleriesDocument,
    list: gql.ListGalleriesDocument,
    create: gql.CreateGalleryDocument,
    update: gql.UpdateGalleryDocument,
    destroy: gql.DestroyGalleryDocument,
    hasIdFilter: true,
  },
};
