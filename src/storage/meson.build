sources = files(
  'lock.c',
  'queue.c',
  'replace.c',
  'standard-input.c',
  'text.c',
)
