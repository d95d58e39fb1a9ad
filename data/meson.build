datadir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

install_data('examples.txt', install_dir: datadir / meson.project_name())
install_man('man/squarefree-cli.1')

if not get_option('window')
  subdir_done()
endif

install_man('man/squarefree.1')
install_data(f'icons/@application_id@.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data(
  f'icons/@application_id@-symbolic.svg',
  install_dir: datadir / 'icons/hicolor/symbolic/apps',
)

install_data(f'@application_id@.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
compiled_schema = gnome.compile_schemas(
  build_by_default: true,
  depend_files: f'@application_id@.gschema.xml',
)

desktop_entry = i18n.merge_file(
  input: f'@application_id@.desktop.in',
  output: f'@application_id@.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'applications',
)
metainfo = i18n.merge_file(
  input: f'@application_id@.metainfo.xml.in',
  output: f'@application_id@.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'metainfo',
)
mime_type = i18n.merge_file(
  input: f'@application_id@.mime.xml.in',
  output: f'@application_id@.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'mime/packages',
)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
