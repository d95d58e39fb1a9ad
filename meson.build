project(
  'squarefree',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

application_id = 'org.squarefree.Squarefree'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gmp = dependency('gmp', version: '>= 6.2', include_type: 'system')
pangocairo = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
harfbuzz = dependency('harfbuzz', version: '>= 4.0', include_type: 'system')
libm = cc.find_library('m')

add_project_arguments(
  '-DGETTEXT_PACKAGE="squarefree"',
  '-DG_LOG_DOMAIN="Squarefree"',
  '-DSQF_APPLICATION_ID="@0@"'.format(application_id),
  '-DSQF_VERSION="@0@"'.format(meson.project_version()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-Wno-unused-parameter', # Callbacks have their signatures fixed for them.
  language: 'c',
)

subdir('po')
subdir('data')
if get_option('window')
  subdir('ui')
endif
subdir('src')
subdir('tests')

# All that the programs need to run from the build folder, in the environment below.
uninstalled = [squarefree_cli] + translations
if get_option('window')
  uninstalled += [squarefree, compiled_schema]
endif
alias_target('uninstalled', uninstalled)
meson.add_devenv({
  'GSETTINGS_SCHEMA_DIR': meson.current_build_dir() / 'data',
  'SQUAREFREE_LOCALEDIR': meson.current_build_dir() / 'po',
})
