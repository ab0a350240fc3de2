// Every reason for or against a candidate. Weights only order the candidates: `decide.ts` looks at
// which signals there are.

const WEIGHTS = {
  oshash: 60,
  phash: 50,
  'near-phash': 40,
  'disputed-hash': 25,
  'ignored-hash': 0,
  id: 70,
  url: 50,
  code: 40,
  title: 35,
  'misspelt-title': 28,
  'similar-title': 15,
  cast: 25,
  'first-names': 15,
  'part-of-cast': 10,
  date: 15,
  'adjacent-date': 12,
  'vague-date': 3,
  undated: 5,
  studio: 15,
  duration: 15,
  'submitted-duration': 8,
  'rough-duration': 0,
  successor: 0,

  'other-duration': -35,
  'other-number': -30,
  'other-studio': -15,
  'other-date': -15,
  'other-edition': -15,
  'lone-number': -10,
  'other-words': -5,
  'shared-folder': -5,
} as const;

export type Signal = keyof typeof WEIGHTS;

export interface Reason {
  signal: Signal;
  text: string;
  weight: number;
  /** It comes from fields, such as the scene's own, rather than from the file. */
  fromFields?: boolean;
}

export const reason = (signal: Signal, text: string): Reason => ({
  signal,
  text: text.charAt(0).toUpperCase() + text.slice(1),
  weight: WEIGHTS[signal],
});

export const isAgainst = ({ weight }: Reason): boolean => weight < 0;

export const has = (reasons: readonly Reason[], ...signals: Signal[]): boolean =>
  reasons.some(({ signal }) => signals.includes(signal));
