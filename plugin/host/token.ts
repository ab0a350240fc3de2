// The token lives as long as the browser's tab does.
const KEY = 'steward-token';

/** Fired on the window when Steward has refused the token. */
export const REFUSED = 'steward-token-refused';

export const readToken = (): string => sessionStorage.getItem(KEY) ?? '';

export const saveToken = (token: string): void => sessionStorage.setItem(KEY, token.trim());

export function forgetToken(): void {
  sessionStorage.removeItem(KEY);
  window.dispatchEvent(new Event(REFUSED));
}

/** Also removes the token from the address, so that it is not bookmarked or shared by accident. */
export function takeTokenFromLink(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (!token) return;
  saveToken(token);
  history.replaceState(null, '', location.origin + location.pathname + location.search);
}
