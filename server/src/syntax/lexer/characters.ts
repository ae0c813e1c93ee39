const LETTER = /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/uy;
const LETTER_OR_DIGIT = /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]/uy;
const DOLLAR = 36;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Where the Java identifier at `start` ends; `start` if there is none. Inside a GString, `$` ends it. */
export function identifierEnd(source: string, start: number, allowsDollar: boolean): number {
  let at = start;
  for (;;) {
    const code = source.charCodeAt(at);
    const isLetter = (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
    if (isLetter || (at > start && isDigit(code)) || (code === DOLLAR && allowsDollar)) at++;
    else if (code > 127) {
      const pattern = at === start ? LETTER : LETTER_OR_DIGIT;
      pattern.lastIndex = at;
      if (!pattern.test(source)) return at;
      at = pattern.lastIndex;
    } else return at;
  }
}

export function lineEnd(source: string, from: number): number {
  let at = from;
  for (; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code === 10 || code === 13) break;
  }
  return at;
}
