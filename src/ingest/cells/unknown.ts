const UNKNOWN =
  /^(?:nan|#?n\/?a|n\.a\.?|<na>|tb[dac]|unk(?:nown|\.)?|null|\(null\)|\\n|nil|none|missing|no data|not (?:known|available|applicable|given|provided|specified)|[-–—−]+|\?+|\.|[-−]9999?(?:[.,]0+)?)$/i;

/** The ways in which people and programs write that they do not know. */
export function isUnknown(text: string): boolean {
  return text === '' || UNKNOWN.test(text);
}
