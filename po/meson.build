# The tests extract the messages with these too.
xgettext_arguments = [
  '--from-code=UTF-8',
  '--add-comments=Translators',
  '--add-location=file',
  '--keyword=_',
  '--keyword=N_',
  '--keyword=C_:1c,2',
  '--keyword=NC_:1c,2',
  '--keyword=g_dngettext:2,3',
  '--flag=_:1:pass-c-format',
  '--flag=N_:1:pass-c-format',
  '--flag=C_:2:pass-c-format',
  '--flag=g_dngettext:2:pass-c-format',
  '--flag=g_dngettext:3:pass-c-format',
]
translations = i18n.gettext(meson.project_name(), args: xgettext_arguments)[0]
