/** A fault that the user can put right. It prints as one line with its remedy, and the exit code is 2. */
export class UserError extends Error {
  override name = 'UserError';
}

const SYSTEM_FAULTS: Record<string, string> = {
  ENOENT: 'it does not exist. Check the path',
  ENOTDIR: 'part of the path is a file, not a folder. Check the path',
  EEXIST: 'a file is in the way of that folder. Choose another path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied. Change its permissions or choose another path',
  EPERM: 'it is not permitted. Close any program that has it open, or choose another path',
  EBUSY: 'another program has it open. Close that program',
  EROFS: 'the disk is read-only. Choose another path',
  ENOSPC: 'the disk is full. Free some space and run the same command again',
  EDQUOT: 'the disk quota is used up. Free some space and run the same command again',
  EFBIG: 'the file is larger than the disk allows. Raise the limit and run the same command again',
  ENAMETOOLONG: 'the name is too long. Choose a shorter path',
};

/** A file-system error as a UserError; any other error unchanged. */
export function explainFileError(error: unknown, action: string, path?: string): unknown {
  const { code = '', path: errorPath } = (error ?? {}) as NodeJS.ErrnoException;
  const reason = SYSTEM_FAULTS[code];
  return reason ? new UserError(`Cannot ${action} ${path ?? errorPath ?? 'a file'}: ${reason}.`) : error;
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n')[0] ?? '';
}
