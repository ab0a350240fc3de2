import { chromium } from 'playwright-core';
import { CHROMIUM } from '../support/programs.ts';

const ARGS = [
  // Neither a page nor the browser itself can reach another machine.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  '--no-proxy-server',
  // Imitating a graphics card takes longer than drawing without one.
  '--disable-gpu',
];

export function launchChromium() {
  if (!CHROMIUM.path) throw new Error(`This needs ${CHROMIUM.name}. ${CHROMIUM.advice}`);
  return chromium.launch({ executablePath: CHROMIUM.path, args: ARGS });
}
