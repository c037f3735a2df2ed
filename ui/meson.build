app_templates = gnome.compile_resources('mw-templates', 'templates.gresource.xml', c_name: 'mw_templates')
