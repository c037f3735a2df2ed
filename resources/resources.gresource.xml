<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/millwright/Millwright">
    <file>style.css</file>
  </gresource>
  <gresource prefix="/org/millwright/Millwright/icons/scalable/actions">
    <file alias="mw-boiler-rating-symbolic.svg">icons/mw-boiler-rating-symbolic.svg</file>
    <file alias="mw-boiler-shell-symbolic.svg">icons/mw-boiler-shell-symbolic.svg</file>
    <file alias="mw-bolt-symbolic.svg">icons/mw-bolt-symbolic.svg</file>
    <file alias="mw-component-symbolic.svg">icons/mw-component-symbolic.svg</file>
    <file alias="mw-cross-arm-symbolic.svg">icons/mw-cross-arm-symbolic.svg</file>
    <file alias="mw-felloe-rim-symbolic.svg">icons/mw-felloe-rim-symbolic.svg</file>
    <file alias="mw-flange-joint-symbolic.svg">icons/mw-flange-joint-symbolic.svg</file>
    <file alias="mw-linked-symbolic.svg">icons/mw-linked-symbolic.svg</file>
    <file alias="mw-list-symbolic.svg">icons/mw-list-symbolic.svg</file>
    <file alias="mw-plate-corner-symbolic.svg">icons/mw-plate-corner-symbolic.svg</file>
    <file alias="mw-power-screw-symbolic.svg">icons/mw-power-screw-symbolic.svg</file>
    <file alias="mw-riveted-seam-symbolic.svg">icons/mw-riveted-seam-symbolic.svg</file>
    <file alias="mw-rod-joint-symbolic.svg">icons/mw-rod-joint-symbolic.svg</file>
    <file alias="mw-stayed-wall-symbolic.svg">icons/mw-stayed-wall-symbolic.svg</file>
    <file alias="mw-view-drawing-symbolic.svg">icons/mw-view-drawing-symbolic.svg</file>
    <file alias="mw-view-parts-symbolic.svg">icons/mw-view-parts-symbolic.svg</file>
    <file alias="mw-view-working-symbolic.svg">icons/mw-view-working-symbolic.svg</file>
    <file alias="mw-water-wheel-symbolic.svg">icons/mw-water-wheel-symbolic.svg</file>
    <file alias="mw-wooden-disc-symbolic.svg">icons/mw-wooden-disc-symbolic.svg</file>
  </gresource>
  <gresource prefix="/org/millwright/Millwright/icons/scalable/apps">
    <file alias="org.millwright.Millwright-symbolic.svg">icons/org.millwright.Millwright-symbolic.svg</file>
    <file alias="org.millwright.Millwright.svg">icons/org.millwright.Millwright.svg</file>
  </gresource>
</gresources>
