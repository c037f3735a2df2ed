<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/millwright/Millwright/handbook">
    <file>handbook.css</file>
    <file>mw-article-list.ui</file>
    <file>mw-article-view.ui</file>
    <file>mw-handbook-window.ui</file>
    <file>mw-match-row.ui</file>
    <file>mw-table-page.ui</file>
    <file>mw-thread-window.ui</file>
  </gresource>
</gresources>
