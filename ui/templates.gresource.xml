<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/millwright/Millwright">
    <file alias="gtk/menus.ui" preprocess="xml-stripblanks">menus.ui</file>
    <file preprocess="xml-stripblanks">mw-add-dialog.ui</file>
    <file preprocess="xml-stripblanks">mw-card.ui</file>
    <file preprocess="xml-stripblanks">mw-component-heading.ui</file>
    <file preprocess="xml-stripblanks">mw-component-list.ui</file>
    <file preprocess="xml-stripblanks">mw-component-row.ui</file>
    <file preprocess="xml-stripblanks">mw-export-dialog.ui</file>
    <file preprocess="xml-stripblanks">mw-export-form.ui</file>
    <file preprocess="xml-stripblanks">mw-export-preview.ui</file>
    <file preprocess="xml-stripblanks">mw-project-button.ui</file>
    <file preprocess="xml-stripblanks">mw-project-popover.ui</file>
    <file preprocess="xml-stripblanks">mw-start-page.ui</file>
    <file preprocess="xml-stripblanks">mw-window.ui</file>
    <file preprocess="xml-stripblanks">mw-workspace.ui</file>
    <file preprocess="xml-stripblanks">shortcuts.ui</file>
  </gresource>
</gresources>
