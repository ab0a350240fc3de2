// A fictional plugin. It yields its requests, so that the same code runs in Stash's embedded
// JavaScript, where a request blocks, and beside the stand-in, where it does not.
export function* requestsOfHook({ upperCase, set, moveTo }, trigger, id) {
  const [type, event] = trigger.split('.');
  const fields = [...(upperCase ? [upperCase] : []), ...Object.keys(set ?? {})];
  if (event === 'Destroy' || (fields.length === 0 && !moveTo)) return;

  const selection = [...fields, moveTo ? 'title files { id path }' : ''].join(' ');
  const { entry } = yield [
    `query ($id: ID!) { entry: find${type}(id: $id) { ${selection} } }`,
    { id },
  ];
  const wanted = { ...set };
  if (upperCase && entry[upperCase]) wanted[upperCase] = entry[upperCase].toUpperCase();

  // Its own write starts the hook again, which then finds nothing to do.
  if (Object.keys(wanted).some((field) => wanted[field] !== entry[field])) {
    const update = `${type.toLowerCase()}Update(input: $input) { id }`;
    yield [`mutation ($input: ${type}UpdateInput!) { ${update} }`, { input: { id, ...wanted } }];
  } else if (moveTo && entry.title && entry.files.length > 0) {
    const [file] = entry.files;
    const name = entry.title + file.path.slice(file.path.lastIndexOf('.'));
    const input = { ids: [file.id], destination_folder: moveTo, destination_basename: name };
    if (file.path !== `${moveTo}/${name}`)
      yield ['mutation ($input: MoveFilesInput!) { moveFiles(input: $input) }', { input }];
  }
}
