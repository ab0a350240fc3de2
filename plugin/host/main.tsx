// Provides the parts of Stash's plugin API that the UI needs, so the same script runs without
// Stash.
import 'bootstrap/dist/css/bootstrap.min.css';
import * as React from 'react';
import * as Bootstrap from 'react-bootstrap';
import * as ReactDOM from 'react-dom';
import * as ReactRouterDOM from 'react-router-dom';
import { Host } from './Host.tsx';
import { useToast } from './Toasts.tsx';
import { forgetToken, readToken, takeTokenFromLink } from './token.ts';
import './theme.css';

takeTokenFromLink();

window.PluginApi = {
  React,
  ReactDOM,
  libraries: { Bootstrap, ReactRouterDOM },
  components: {},
  loadableComponents: {},
  register: {
    route(path, page) {
      ReactDOM.render(<Host path={path} page={page} />, document.getElementById('root'));
    },
  },
  // None of Stash's pages are here to patch.
  patch: { before: () => undefined, after: () => undefined },
  hooks: { useToast, useLoadComponents: () => false },
  standalone: { url: document.baseURI, token: readToken, onRefused: forgetToken },
};
