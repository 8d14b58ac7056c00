/** Makes a function that does its work once for each object, for as long as that object lives. */
export function once<Key extends object, Part>(work: (key: Key) => Part): (key: Key) => Part {
  const parts = new WeakMap<Key, Part>();
  return (key) => {
    if (!parts.has(key)) parts.set(key, work(key));
    return parts.get(key) as Part;
  };
}
