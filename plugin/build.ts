// Builds dist/plugin, which Stash installs, and dist/host, the same UI on a page of its own.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, esmExternalRequirePlugin, type BuildOptions, type Plugin } from 'vite';

const HERE = import.meta.dirname;
const DIST = join(HERE, '..', 'dist');

/** These libraries are not bundled: the UI uses Stash's copies. */
const FROM_STASH = {
  react: 'PluginApi.React',
  'react-dom': 'PluginApi.ReactDOM',
  'react-bootstrap': 'PluginApi.libraries.Bootstrap',
  'react-router-dom': 'PluginApi.libraries.ReactRouterDOM',
};

/** Switches off the warnings about a dependency's `use client`, and about a slow machine. */
const QUIET = { moduleLevelDirective: false, bundlerTimings: false };

/** Builds one classic script, and a style sheet of the same name if it has styles. */
async function bundle(
  entry: string,
  folder: string,
  name: string,
  options: BuildOptions = {},
  plugins: Plugin[] = [],
): Promise<void> {
  await build({
    configFile: false,
    root: HERE,
    logLevel: 'warn',
    mode: 'production',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    plugins,
    build: {
      outDir: join(DIST, folder),
      emptyOutDir: false,
      lib: { entry, name, formats: ['iife'], fileName: () => `${name}.js`, cssFileName: name },
      ...options,
      rolldownOptions: { ...options.rolldownOptions, checks: QUIET },
    },
  });
}

await bundle(
  'ui/main.tsx',
  'plugin',
  'steward',
  { rolldownOptions: { output: { globals: FROM_STASH } } },
  [esmExternalRequirePlugin({ external: Object.keys(FROM_STASH) })],
);
// Stash takes a script's last value as the task's result.
await bundle('tasks/main.ts', 'plugin', 'tasks', {
  target: 'es2017',
  minify: false,
  rolldownOptions: { output: { postFooter: 'tasks.run();' } },
});
await bundle('host/main.tsx', 'host', 'host');

copyFileSync(join(HERE, 'host', 'index.html'), join(DIST, 'host', 'index.html'));
for (const name of ['steward.js', 'steward.css']) {
  copyFileSync(join(DIST, 'plugin', name), join(DIST, 'host', name));
}
