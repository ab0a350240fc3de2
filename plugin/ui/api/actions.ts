import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { refresh } from './queries.ts';
import { useToasts } from './toasts.tsx';

/**
 * An action that the user starts. A failure is shown as a toast. The action is finished only when
 * every `useApi` query has been fetched again.
 */
export function useAction<Result, Argument = void>(
  act: (argument: Argument) => Promise<Result>,
): UseMutationResult<Result, Error, Argument> {
  const toasts = useToasts();
  return useMutation<Result, Error, Argument>({
    mutationFn: act,
    onError: (error) => toasts.error(error),
    onSettled: refresh,
  });
}
