/** The first that is still to do after the current one, going round to those before it. */
export function nextToDo<Problem extends { slug: string }>(
  problems: Problem[],
  currentSlug: string,
  isToDo: (problem: Problem) => boolean,
): Problem | undefined {
  const place = problems.findIndex(({ slug }) => slug === currentSlug);
  const inTurn = [...problems.slice(place + 1), ...problems.slice(0, Math.max(place, 0))];
  return inTurn.find(isToDo);
}
