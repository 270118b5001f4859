// What every document and export says in the same words.

export const NO_ROOM = 'No room needed';

export const SUPERVISED =
  'Supervised: you sit papers that clash one after the other, and stay under supervision between them.';

export const TO_BE_ANNOUNCED = 'To be announced';

export const NO_EXAMS = 'No exam has been scheduled yet.';

export const NO_SEATS = 'No candidate has a seat yet. Add rooms in Data, then schedule.';
