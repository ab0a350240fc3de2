import type { MouseEvent, ReactElement } from 'react';
import type { SceneView } from '../../../../sidecar/features/identify/views.ts';
import type { CandidateView } from '../../../../sidecar/shared/matching/views.ts';
import { api, BusyButton, useAction, useWrites } from '../../kit/index.ts';
import { Candidate, keyOf } from './Candidate.tsx';

/**
 * Ignores the second click of a double click, which would hit the next candidate as it moves up.
 */
const onFirstClick = (act: () => void) => (event: MouseEvent) => {
  if (event.detail <= 1) act();
};

/** A scene's candidates, the best first, each to be picked or rejected. */
export function Candidates(props: {
  label: string;
  scene: SceneView;
  candidates: readonly CandidateView[];
}): ReactElement | null {
  const { label, scene, candidates } = props;
  const writes = useWrites();
  const pick = useAction(async ({ origin }: CandidateView) => {
    writes.announce(await api('POST /identify/scenes/:id/pick', { id: scene.id, origin }));
  });
  const reject = useAction(({ origin }: CandidateView) => writes.reject({ id: scene.id, origin }));
  if (candidates.length === 0) return null;

  const disabled = pick.isPending || reject.isPending;
  return (
    <ol className="steward-candidates" aria-label={label}>
      {candidates.map((candidate, index) => (
        <Candidate key={keyOf(candidate)} candidate={candidate} duration={scene.file?.duration}>
          <BusyButton
            size="sm"
            variant={index === 0 && !candidate.rejected ? 'primary' : 'secondary'}
            busy={pick.isPending && pick.variables === candidate}
            disabled={disabled}
            onClick={onFirstClick(() => pick.mutate(candidate))}
          >
            Pick
          </BusyButton>
          {!candidate.rejected && (
            <BusyButton
              size="sm"
              variant="secondary"
              busy={reject.isPending && reject.variables === candidate}
              disabled={disabled}
              onClick={onFirstClick(() => reject.mutate(candidate))}
            >
              Reject
            </BusyButton>
          )}
        </Candidate>
      ))}
    </ol>
  );
}
