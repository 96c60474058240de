/** A job's name in a command, where nothing else can follow the word: "for job no. 2231". */
export const JOB_NAME =
  /\b(?:(?:for|of|on) )?(?:job|project|contract)(?: (?:no|nr|number|ref)\b\.?)? ?[=:#]? ?(?=[\w/-]*\d)([\w/-]+)/gi;
