// A preview as text, for both the page and the terminal.
import { plural } from '../../model/collections.ts';
import type { PublishPreview } from './preview.ts';

/** Why a scene is not published. */
export const UNMET_REQUIREMENTS = {
  organized: 'is not organised',
  url: 'has no URL',
  link: 'is linked to no Stash-Box',
};

export const whyWithheld = ({ withheld }: PublishPreview): string | undefined =>
  withheld && `Nothing is published, as this scene ${UNMET_REQUIREMENTS[withheld]}.`;

/** Each part that is published, under its label. */
export function linesOf(preview: PublishPreview): [label: string, values: string[]][] {
  const { rating, userRating, posters, backgrounds } = preview;
  const outOfTen = (points: number | undefined): string =>
    points ? `${String(points)} of 10` : '';
  const lines: [string, (string | undefined)[]][] = [
    ['Title', [preview.title]],
    ['Date', [preview.date]],
    ['Studio', [preview.studio]],
    ['Director', [preview.director]],
    ['Rating', [outOfTen(rating)]],
    ['Your rating', [outOfTen(userRating)]],
    ['Content rating', [preview.contentRating]],
    [
      'Cast',
      preview.cast.map(({ name, hasPicture }) => (hasPicture ? name : `${name} (no picture)`)),
    ],
    ['Genres', preview.genres],
    ['Collections', preview.collections],
    [
      'Artwork',
      [
        posters ? plural(posters, 'poster') : '',
        backgrounds ? plural(backgrounds, 'background') : '',
      ],
    ],
    ['Summary', [preview.summary]],
  ];
  return lines
    .map(([label, values]): [string, string[]] => [label, values.flatMap((value) => value || [])])
    .filter(([, values]) => values.length > 0);
}
