import { useEffect, useState, type ComponentType, type ReactElement } from 'react';
import { Alert, Button, Card, Form } from 'react-bootstrap';
import { BrowserRouter, Redirect, Route, Switch } from 'react-router-dom';
import { Toasts } from './Toasts.tsx';
import { readToken, REFUSED, saveToken } from './token.ts';

export function Host({ path, page }: { path: string; page: ComponentType }): ReactElement {
  const [access, setAccess] = useState<'given' | 'missing' | 'refused'>(
    readToken() ? 'given' : 'missing',
  );
  useEffect(() => {
    const refuse = (): void => setAccess('refused');
    window.addEventListener(REFUSED, refuse);
    return () => window.removeEventListener(REFUSED, refuse);
  }, []);

  return (
    <BrowserRouter basename={new URL(document.baseURI).pathname}>
      <Toasts>
        <header className="navbar bg-dark">
          <span className="navbar-brand">Steward</span>
        </header>
        <main className="container-fluid pt-2">
          {access === 'given' ? (
            <Switch>
              <Route path={path} component={page} />
              <Redirect to={path} />
            </Switch>
          ) : (
            <TokenForm wasRefused={access === 'refused'} onSaved={() => setAccess('given')} />
          )}
        </main>
      </Toasts>
    </BrowserRouter>
  );
}

function TokenForm(props: { wasRefused: boolean; onSaved: () => void }): ReactElement {
  const [token, setToken] = useState('');
  return (
    <Card className="token-form">
      <Form
        onSubmit={(event) => {
          event.preventDefault();
          saveToken(token);
          props.onSaved();
        }}
      >
        <h1 className="h4">Enter the token</h1>
        {props.wasRefused && <Alert variant="danger">Steward refused that token.</Alert>}
        <p>
          <code>steward doctor --link</code> prints an address that includes the token. You do not
          need a token inside Stash.
        </p>
        <Form.Group controlId="token">
          <Form.Label>Token</Form.Label>
          <Form.Control
            className="text-input"
            type="password"
            required
            pattern="\s*[!-~]+\s*"
            autoFocus
            value={token}
            onChange={(event) => setToken(event.target.value)}
          />
        </Form.Group>
        <Button type="submit">Open Steward</Button>
      </Form>
    </Card>
  );
}
