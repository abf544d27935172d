/** What the user is told when saving does not go as usual. */
export const NOTICES = {
  unavailable: 'This browser does not let the page store data, so saves will not last.',
  newerFormat:
    'The saves in this browser come from a newer version of the player. They are left as they are, and new saves will not last.',
  damaged: 'Some saved data was damaged. The rest has been loaded.',
  full: 'Storage is full, so the app cannot save. Earlier saves are safe. Free some space, and saving will go on.',
  failing: 'Saving is failing. Earlier saves are safe, and the player keeps trying.',
  recovered: 'Saving works again.',
  conflict:
    'The saves were changed somewhere else, perhaps in another tab. What you save here now goes to a separate copy, which you will find among your saves.',
} as const;
