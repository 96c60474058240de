/** Makes calls to `job` wait their turn. One that fails does not hold up the next. */
export function oneAtATime<In, Out>(job: (input: In) => Promise<Out>): (input: In) => Promise<Out> {
  let last: Promise<unknown> = Promise.resolve();
  return (input) => {
    const result = last.then(() => job(input));
    last = result.catch(() => undefined);
    return result;
  };
}
