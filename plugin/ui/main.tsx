import './kit/kit.css';
import { HOME } from '../plugin-api.ts';
import { Root } from './kit/Root.tsx';
import { Shell } from './Shell.tsx';
import { patchStash } from './stash-pages/index.tsx';

// Stash runs its plugins' scripts again whenever its own app restarts.
if (!window.stewardIsLoaded) {
  window.stewardIsLoaded = true;
  window.PluginApi.register.route(HOME, () => (
    <Root>
      <Shell />
    </Root>
  ));
  patchStash();
}
