import type { Step } from '../../model/step.ts';
import { createType } from './create.ts';
import { moveType } from './files/move.ts';
import { permissionsType } from './files/permissions.ts';
import { tagType } from './files/tag.ts';
import { writeType } from './files/write.ts';
import { mergeType } from './merge.ts';
import { removeType } from './remove.ts';
import { setType } from './set.ts';
import type { StepType } from './step-type.ts';

const STEP_TYPES: { [S in Step as S['type']]: StepType<S> } = {
  set: setType,
  create: createType,
  remove: removeType,
  merge: mergeType,
  move: moveType,
  copy: moveType,
  discard: moveType,
  write: writeType,
  tag: tagType,
  permit: permissionsType,
};

export const typeOf = (step: Step): StepType<Step> => STEP_TYPES[step.type];
