sources = files(
  'load.c',
  'lock.c',
  'queue.c',
  'replace.c',
  'text.c',
)
