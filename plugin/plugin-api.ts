// The part of Stash's `window.PluginApi` that Steward uses. The host page offers the same.
import type { ComponentType, ReactElement, ReactNode } from 'react';

export const HOME = '/plugins/steward';

export interface Toast {
  content: ReactElement | string;
  /** In milliseconds. */
  delay?: number;
  variant?: 'success' | 'warning' | 'danger';
  /** Stash drops a toast while one of higher priority shows. */
  priority?: number;
}

/** An entry that was chosen in one of Stash's pickers. */
export interface Picked {
  id: string;
  name?: string;
}

export interface PickerProps {
  ids: string[];
  isMulti: boolean;
  creatable: boolean;
  inputId: string;
  onSelect(items: Picked[]): void;
}

export interface FolderSelectProps {
  currentDirectory: string;
  defaultDirectories: string[];
  collapsible: boolean;
  onChangeDirectory(path: string): void;
}

/** Stash registers these as its pages load. The host page has none, so each needs a fallback. */
export interface Components {
  Icon: ComponentType<{ icon: object; className?: string }>;
  FolderSelect: ComponentType<FolderSelectProps>;
  StudioIDSelect: ComponentType<PickerProps>;
  PerformerIDSelect: ComponentType<PickerProps>;
  TagIDSelect: ComponentType<PickerProps>;
  GroupIDSelect: ComponentType<PickerProps>;
}

interface ApolloClient {
  cache: {
    modify(options: {
      broadcast: boolean;
      fields(value: unknown, details: { fieldName: string; DELETE: unknown }): unknown;
    }): void;
    gc(): void;
  };
  refetchQueries(options: {
    include: 'active';
    onQueryUpdated(query: { queryName?: string }): boolean;
  }): Promise<unknown>;
}

type Loader = () => Promise<unknown>;

export interface PluginApi {
  React: unknown;
  ReactDOM: unknown;
  libraries: {
    Bootstrap: unknown;
    ReactRouterDOM: unknown;
    FontAwesomeSolid?: Record<string, object | undefined>;
  };
  components: Partial<Components>;
  loadableComponents: Partial<Record<'Scene' | 'SceneScrapeDialog' | 'Settings', Loader>>;
  register: { route(path: string, page: ComponentType): void };
  patch: {
    before(name: string, change: (props: never, ...rest: unknown[]) => unknown[]): void;
    /** What was rendered is the last argument. */
    after(name: string, change: (props: never, ...rest: unknown[]) => ReactNode): void;
  };
  hooks: {
    useToast(): { toast(toast: Toast): void };
    useLoadComponents(loaders: Loader[]): boolean;
  };
  utils?: { StashService: { getClient(): ApolloClient } };
  /** Only on the host page, which has no Stash to ask for these. */
  standalone?: { url: string; token(): string; onRefused(): void };
}

declare global {
  interface Window {
    PluginApi: PluginApi;
    stewardIsLoaded?: true;
  }
}
