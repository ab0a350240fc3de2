import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { refresh } from './queries.ts';
import { useToasts } from './toasts.tsx';

/**
 * Something that the user sets off. A failure becomes a toast, and either way every `useApi` is
 * read again before it counts as finished.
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
