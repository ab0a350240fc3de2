import type { ReactElement, ReactNode } from 'react';
import { fileNameOf } from '../../../../sidecar/model/entity.ts';
import type { CandidateView } from '../../../../sidecar/shared/matching/views.ts';
import {
  Facts,
  formatDuration,
  Image,
  PictureView,
  Pill,
  Toolbar,
  WebLink,
} from '../../kit/index.ts';

/** One scene that a file may be, with the reasons for its score. The children are its buttons. */
export function Candidate(props: {
  candidate: CandidateView;
  /** The length of the file, in seconds. */
  duration?: number;
  children?: ReactNode;
}): ReactElement {
  const { title, page, date, code, studio, performers, cover, match, rejected } = props.candidate;
  const name = title || 'Untitled';
  return (
    <li className="steward-candidate" aria-label={name}>
      {cover ? (
        <PictureView picture={{ url: cover, digest: /^stored:(.+)/.exec(cover)?.[1] }} alt="" />
      ) : (
        <Image src={null} alt="" placeholder="No cover" />
      )}
      <div>
        <div>
          <span className="steward-row-title mr-2">
            <WebLink href={page}>{name}</WebLink>
          </span>
          {match.certain && <Pill tone="success">Certain</Pill>}{' '}
          {rejected && <Pill tone="danger">Rejected</Pill>}
        </div>
        <Facts>
          {[studio, date, code, lengthOf(match.duration, props.duration), placeOf(props.candidate)]
            .filter(Boolean)
            .map((fact, index) => (
              <span key={index}>{fact}</span>
            ))}
        </Facts>
        <div>{performers.join(', ')}</div>
      </div>
      <ul className="steward-reasons" aria-label="Reasons">
        {match.reasons.map(({ text, weight }, index) => (
          <li key={index}>
            <span className={weight < 0 ? 'is-against' : weight > 0 ? 'is-for' : undefined}>
              {signed(weight)}
            </span>
            <span>{text}</span>
          </li>
        ))}
      </ul>
      <Toolbar className="steward-candidate-actions">
        {match.score !== undefined && (
          <span className="text-muted">Score {signed(match.score).replace('+', '')}</span>
        )}
        {props.children}
      </Toolbar>
    </li>
  );
}

export const keyOf = ({ origin }: CandidateView): string =>
  JSON.stringify([origin.place, origin.id]);

function placeOf({ origin, place }: CandidateView): string {
  if (origin.type === 'link') return place;
  return origin.type === 'scraper' ? `Scraper ${place}` : fileNameOf(place);
}

const signed = (number: number): string =>
  (number < 0 ? '−' : number > 0 ? '+' : '') + String(Math.abs(Math.round(number)));

function lengthOf(own: number | undefined, file: number | undefined): string {
  if (!own) return '';
  const gap = file ? Math.round(own - file) : 0;
  if (Math.abs(gap) <= 1) return formatDuration(own);
  return `${formatDuration(own)} (${formatDuration(Math.abs(gap))} ${gap > 0 ? 'longer' : 'shorter'})`;
}
