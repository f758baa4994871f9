/** Remembers a function's value for each key object, for as long as that object lives. */
export function cached<Subject, Value>(
  keyOf: (subject: Subject) => object,
  compute: (subject: Subject) => Value,
): (subject: Subject) => Value {
  const values = new WeakMap<object, Value>();
  return (subject) => {
    const key = keyOf(subject);
    let value = values.get(key);
    if (value === undefined) {
      value = compute(subject);
      values.set(key, value);
    }
    return value;
  };
}
