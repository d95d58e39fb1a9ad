strict_warnings = cc.get_supported_arguments(
  # Clang would apply it inside GLib's own macros.
  cc.get_id() == 'clang' ? [] : '-Wcast-qual',
  '-Wconversion',
  '-Wdouble-promotion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wsign-conversion',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)
locale_folder = '-DLOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir'))
src_include = include_directories('.')

# Each layer is a library that uses those named here. build-aux/check-layers holds the includes to it.
foreach name, layer : {
  'core': {'external': [gio, gmp, libm]},
  'storage': {'external': [gio]},
  'notation': {'uses': ['core', 'storage'], 'c_args': [locale_folder]},
  'document': {'uses': ['notation']},
  'render': {'uses': ['document'], 'external': [pangocairo, harfbuzz]},
  'tutor': {'uses': ['document']},
}
  subdir(name)
  used = layer.get('external', [])
  foreach lower : layer.get('uses', [])
    used += get_variable(lower)
  endforeach
  archive = static_library(
    'squarefree-' + name,
    sources,
    c_args: strict_warnings + layer.get('c_args', []),
    dependencies: used,
    include_directories: src_include,
  )
  set_variable(name, declare_dependency(link_with: archive, dependencies: used, include_directories: src_include))
endforeach

subdir('cli')
if get_option('window')
  subdir('app')
endif
