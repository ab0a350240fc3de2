import type { ReactElement, ReactNode } from 'react';
import { Button, Card } from 'react-bootstrap';
import { plural } from '../../../../sidecar/model/collections.ts';
import { FIELDS } from '../../../../sidecar/model/fields.ts';
import { isPlaceholderId } from '../../../../sidecar/model/placeholder-id.ts';
import type { Proposal } from '../../../../sidecar/model/proposal.ts';
import {
  EntityLink,
  Facts,
  humanize,
  Image,
  Pill,
  Thumbnail,
  Toolbar,
  WebLink,
} from '../../kit/index.ts';
import { Edits } from './ChangeView.tsx';
import { countChoices } from './choices.ts';
import { FieldRow } from './FieldRow.tsx';
import type { ReviewState } from './review-state.tsx';
import { pageOf, sourceLabel, sourceNameOf, usePlaceNames } from './source-names.ts';

export function ProposalCard(props: {
  proposal: Proposal;
  review: ReviewState;
  /** Hides the entity's name and picture, for use on that entity's own page. */
  bare?: boolean;
  selector?: ReactNode;
}): ReactElement {
  const { proposal, review, bare, selector } = props;
  const { kind, entityId, name, origin, match, changes, uncertain } = proposal;
  const isNew = isPlaceholderId(entityId);
  const placeName = usePlaceNames();
  const isOneEdit = changes.every(({ edit }) => edit?.url === changes[0]?.edit?.url);
  const choices = review.choicesOf(proposal);
  const { written, kept, open } = countChoices([{ proposal, choices }]);

  return (
    <Card className={`steward-proposal ${bare ? 'is-bare' : ''}`}>
      {!bare &&
        (isNew ? (
          <Image src={null} alt="" placeholder={`New ${kind}`} />
        ) : (
          <Thumbnail kind={kind} id={entityId} />
        ))}
      <div className="steward-proposal-head">
        <div className="mr-auto">
          {!bare && (
            <h2>
              <EntityLink kind={kind} id={entityId}>
                {name}
              </EntityLink>
            </h2>
          )}
          <Facts>
            {!bare && <span>{isNew ? `New ${kind}` : humanize(kind)}</span>}
            <span>{sourceLabel(proposal.source)}</span>
            <span title={origin.place}>
              <WebLink href={pageOf(kind, origin)}>{placeName(origin.place)}</WebLink>
            </span>
          </Facts>
          {isOneEdit && <Edits changes={changes} />}
          {uncertain && (
            <Facts>
              <span>
                <Pill tone="warning">uncertain match</Pill>
              </span>
              {match?.reasons.map(({ text }, index) => (
                <span key={index}>{text}</span>
              ))}
            </Facts>
          )}
        </div>
        {selector}
      </div>
      <div className="steward-proposal-changes">
        {FIELDS[kind].map((field) => {
          const own = changes.filter((change) => change.field === field.name);
          return (
            own.length > 0 && (
              <FieldRow
                key={field.name}
                {...{ kind, field, choices }}
                sourceName={sourceNameOf(origin, placeName)}
                showsEdits={!isOneEdit}
                changes={own}
                onChoose={(more) => review.choose(proposal, more)}
                onDismissForever={() =>
                  review.dismiss([proposal], { forever: true, field: field.name })
                }
              />
            )
          );
        })}
        <Toolbar className="steward-proposal-actions">
          <Button
            size="sm"
            disabled={written + kept === 0}
            onClick={() => review.apply([proposal])}
          >
            {uncertain ? 'Pick this match' : isNew ? 'Create' : 'Apply'}
          </Button>
          <Button
            size="sm"
            variant="secondary"
            onClick={() => review.dismiss([proposal], { forever: false })}
          >
            Dismiss
          </Button>
          <Button
            size="sm"
            variant="secondary"
            onClick={() => review.dismiss([proposal], { forever: true })}
          >
            Dismiss permanently
          </Button>
          {open > 0 && (
            <span className="text-muted">
              {written + kept === 0
                ? 'Choose Accept or Keep first.'
                : `${plural(open, 'undecided change')} will stay in Review.`}
            </span>
          )}
        </Toolbar>
      </div>
    </Card>
  );
}
