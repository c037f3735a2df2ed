<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/millwright/catalogue">
    <file>de.mo</file>
  </gresource>
</gresources>
