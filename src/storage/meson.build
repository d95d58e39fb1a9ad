sources = files(
  'queue.c',
  'replace.c',
  'text.c',
)
