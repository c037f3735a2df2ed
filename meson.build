project('millwright', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'org.millwright.Millwright'
datadir = get_option('datadir')
fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

# Pango gets no upper limit: from 1.56.1 its own headers do not compile with one.
add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="Millwright"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DPANGO_VERSION_MIN_REQUIRED=PANGO_VERSION_1_50',
  '-DJSON_VERSION_MIN_REQUIRED=JSON_VERSION_1_6',
  '-DJSON_VERSION_MAX_ALLOWED=JSON_VERSION_1_6',
  cc.get_supported_arguments(
    '-fno-semantic-interposition',
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-Wdouble-promotion',
    '-Wfloat-conversion',
    '-Wformat=2',
    '-Wimplicit-fallthrough',
    '-Wmissing-prototypes',
    '-Wold-style-definition',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

subdir('po')
subdir('src')
subdir('resources')
subdir('ui')
subdir('src/app')

install_subdir('docs', install_dir: datadir / 'doc' / 'millwright')
install_data('README.md', 'LICENSE', install_dir: datadir / 'doc' / 'millwright')

# What scripts/run builds.
alias_target('programs', app, cli, translations[0])

if get_option('tests')
  subdir('tools')
  subdir('tests')
endif
