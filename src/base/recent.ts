/** Makes a memory of results by key. It forgets all at once when it is full, so that it stays small. */
export function recent<Value>(most: number): (key: string, work: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, work) => {
    const known = values.get(key);
    if (known !== undefined) return known;
    if (values.size >= most) values.clear();
    const value = work();
    values.set(key, value);
    return value;
  };
}
