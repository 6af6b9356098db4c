/** Leaves room for a number within the 40 characters of a username. */
const MAX_LENGTH = 34;
/** Latin letters that do not come apart into a plain one and an accent. */
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  þ: 'th',
};

function toUsername(text: string): string {
  return text
    .replace(/@.*/, '')
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[^\w .-]/g, (letter) => SPELLINGS[letter] ?? '')
    .replace(/ +/g, '.')
    .slice(0, MAX_LENGTH)
    .replace(/^[._-]+|[.-]+$/g, '');
}

export function wantedUsername({
  login,
  email,
  name,
  studentId,
}: Record<'login' | 'email' | 'name' | 'studentId', string>): string {
  return [login, email, name, studentId].map(toUsername).find(({ length }) => length >= 2) ?? 'student';
}

/** Gives out usernames that differ from each other and from the taken ones, by numbering them. */
export function usernameDispenser(isTaken: (username: string) => boolean): (wanted: string) => string {
  const given = new Set<string>();
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    let number = lastNumbers.get(wanted) ?? 1;
    let username = wanted;
    while (given.has(username) || isTaken(username)) username = `${wanted}-${++number}`;
    lastNumbers.set(wanted, number);
    given.add(username);
    return username;
  };
}
