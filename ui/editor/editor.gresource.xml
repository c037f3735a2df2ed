<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/millwright/Millwright/editor">
    <file>editor.css</file>
    <file>mw-canvas.ui</file>
    <file>mw-check-list.ui</file>
    <file>mw-check-row.ui</file>
    <file>mw-field-group.ui</file>
    <file>mw-field-help.ui</file>
    <file>mw-field-row.ui</file>
    <file>mw-offer-popover.ui</file>
    <file>mw-property-pane.ui</file>
    <file>mw-reader.ui</file>
    <file>mw-value-entry.ui</file>
    <file>mw-view-picker.ui</file>
  </gresource>
</gresources>
