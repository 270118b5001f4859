export const EXIT_STATUS = { done: 0, incomplete: 1, badInput: 2, failed: 3 };
