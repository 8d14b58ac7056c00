- id: specshelf
  name: specshelf check
  description: Reports each mistake in the specs at its line.
  entry: specshelf check
  language: node
  # A change to any file can break a link in another, so the whole repository is checked.
  pass_filenames: false
  always_run: true
