// What every document and export says in the same words.

export const NO_ROOM = 'No room needed';

export const SUPERVISED =
  'Supervised: you sit papers that clash one after the other, and stay under supervision between them.';
