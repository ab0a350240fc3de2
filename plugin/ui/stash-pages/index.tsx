// What Steward adds to Stash's own pages.
import type { ReactElement, ReactNode } from 'react';
import { Root } from '../kit/Root.tsx';
import { MenuEntry } from './MenuEntry.tsx';
import { ProposalsButton } from './ProposalsButton.tsx';
import { ScenePane, SceneTab } from './SceneTab.tsx';

type Props = Partial<Record<'scene' | 'performer' | 'studio', { id: string }>>;

export function patchStash(): void {
  addInside('MainNavBar.MenuItems', () => <MenuEntry />);
  addInside('ScenePage.Tabs', ({ scene }) => scene && <SceneTab id={scene.id} />);
  addInside('ScenePage.TabContent', ({ scene }) => scene && <ScenePane id={scene.id} />);
  addAfter(
    'PerformerDetailsPanel',
    ({ performer }) => performer && <ProposalsButton kind="performer" id={performer.id} />,
  );
  // Stash lets plugins patch this from v0.31 on. Before that, the patch is never called.
  addAfter(
    'StudioDetailsPanel',
    ({ studio }) => studio && <ProposalsButton kind="studio" id={studio.id} />,
  );
}

function addInside(name: string, addition: (props: Props) => ReactNode): void {
  window.PluginApi.patch.before(name, (props: Props & { children?: ReactNode }, ...rest) => [
    { ...props, children: followedBy(props.children, addition(props)) },
    ...rest,
  ]);
}

function addAfter(name: string, addition: (props: Props) => ReactNode): void {
  window.PluginApi.patch.after(name, (props: Props, ...rest) =>
    followedBy(rest.at(-1) as ReactNode, addition(props)),
  );
}

function followedBy(original: ReactNode, addition: ReactNode): ReactElement {
  return (
    <>
      {original}
      <Root quiet>{addition}</Root>
    </>
  );
}
