// The one write that Steward makes to a Stash-Box.
import { writeAll } from '../../lib/http/writing.ts';
import { SubmitFingerprintDocument, type FingerprintSubmission } from './generated.ts';
import type { StashBox } from './stash-box.ts';

export type { FingerprintSubmission };

/** For each fingerprint in turn: null if the endpoint took it, or else why not. An outage throws. */
export type SubmitFingerprints = (
  box: StashBox,
  inputs: readonly FingerprintSubmission[],
) => AsyncIterable<string | null>;

const SIZING = { first: 25, most: 40 };

export const submitFingerprints: SubmitFingerprints = async function* ({ graphql, name }, inputs) {
  const size = graphql.sizeOf(SubmitFingerprintDocument, SIZING);
  const variables = inputs.map((input) => ({ input }));
  const requests = writeAll(size, variables, (part) =>
    graphql.requestEach(SubmitFingerprintDocument, part),
  );
  for await (const { result } of requests)
    for (const { data, error } of result)
      yield data.result ? null : (error?.message ?? `${name} did not take the fingerprint.`);
};
