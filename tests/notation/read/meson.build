foreach topic : ['answers', 'coefficients', 'dressing', 'errors', 'fractions', 'mending', 'notation', 'round-trip']
  test_programs += {
    'notation/read-' + topic: {'sources': files('reading.c', 'test-' + topic + '.c')},
  }
endforeach

if get_option('fuzzer')
  executable('fuzz-read', 'fuzz.c', dependencies: notation, link_args: '-fsanitize=fuzzer')
endif
