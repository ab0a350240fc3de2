import { useState, type ReactElement } from 'react';
import { picturePath } from '../../../sidecar/model/entity.ts';
import type { Kind, Picture } from '../../../sidecar/model/values.ts';
import { LONG_CACHE, useApi } from '../api/queries.ts';
import { pictureVersion } from '../api/stash-cache.ts';
import { humanize, isWebAddress } from './format.ts';

/** An address or a data URL, in a frame that keeps its size while it loads, and if it fails. */
export function Image(props: {
  src: string | null | undefined;
  alt: string;
  /** Shown in place of a picture that is missing. */
  placeholder?: string;
}): ReactElement {
  const { src, alt, placeholder = 'No picture' } = props;
  const [broken, setBroken] = useState<string>();
  const isShown = src && src !== broken && (isWebAddress(src) || src.startsWith('data:image/'));
  return (
    <span className="steward-picture">
      {isShown ? (
        <img src={src} alt={alt} loading="lazy" onError={() => setBroken(src)} />
      ) : (
        <span className="text-muted">{placeholder}</span>
      )}
    </span>
  );
}

/** An entity's picture as it is now. */
export function Thumbnail(props: { kind: Kind; id: string; alt?: string }): ReactElement {
  const { kind, id, alt = '' } = props;
  const enabled = Boolean(window.PluginApi.standalone);
  const viaSidecar = useApi('GET /thumbnails/:kind/:id', { kind, id }, { enabled });
  // Uses the page's own origin, so that the browser sends the user's Stash login with the request.
  const own = new URL(`.${picturePath(kind, id)}?v=${pictureVersion()}`, document.baseURI).href;
  return (
    <Image src={enabled ? viaSidecar.data?.url : own} alt={alt} placeholder={humanize(kind)} />
  );
}

/** The value of a picture field. With `saved`, it shows the copy that the history stores. */
export function PictureView(props: {
  picture: Picture;
  alt: string;
  saved?: boolean;
}): ReactElement {
  const { picture, alt, saved } = props;
  const { url, digest = '' } = picture;
  const enabled = digest !== '' && (saved === true || url.startsWith('stored:'));
  const kept = useApi('GET /pictures/:digest', { digest }, { ...LONG_CACHE, enabled });
  if (enabled && !kept.isError) return <Image src={kept.data?.url} alt={alt} />;
  const [, kind, id] = /^\/(\w+)\/(\d+)\//.exec(url) ?? [];
  if (!kind || !id) return <Image src={url} alt={alt} />;
  return saved ? (
    <Image src={null} alt={alt} />
  ) : (
    <Thumbnail kind={kind as Kind} id={id} alt={alt} />
  );
}
