<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/malformed">
  <title>A path that fails a check withdraws the route before it, and the session stays up</title>
  <cases>
    <case name="secure-path-too-long" fault="secure-path-length" value="20" check="1"/>
    <case name="secure-path-odd" fault="secure-path-length" value="13" check="1"/>
    <case name="secure-path-empty" fault="secure-path-length" value="2" check="1"/>
    <case name="block-too-long" fault="block-length" value="4000" check="1"/>
    <case name="block-length-zero" fault="block-length" value="0" check="1"/>
    <case name="signature-too-long" fault="signature-length" value="65535" check="1"/>
    <case name="no-block" fault="no-block" check="1"/>
    <case name="not-the-neighbours-as" fault="wrong-peer-as" value="64511" check="2"/>
    <case name="signature-missing" fault="missing-signature" at="64496" check="3"/>
    <case name="signature-extra" fault="extra-signature" check="3"/>
    <case name="unsupported-block-short" fault="short-block-after" value="2" check="3"/>
    <case name="as-path-beside" fault="as-path-beside" check="4"/>
    <case name="confed-flag-newest" fault="confed-flag" check="5"/>
    <case name="confed-flag-origin" fault="confed-flag" at="64496" check="5"/>
    <case name="pcount-zero" fault="pcount-zero" check="7" also="rfc8205-7.2-unexpected-zero"/>
    <case name="loop" fault="loop" check="8"/>
  </cases>
  <let name="at" value=""/>
  <let name="value" value=""/>
  <let name="also" value=""/>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <fault kind="${fault}" at="${at}" value="${value}"/>
    </announce>

    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc8205-5.2-treat-as-withdraw"/>
    <expect-session at="target" with="sender" state="up"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>

    <!-- With no older route, this tells a check that is left out from a route that is left in place. -->
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64496">
      <fault kind="${fault}" at="${at}" value="${value}"/>
    </announce>
    <expect-none from="target" to="receiver" prefix="198.51.100.0/24" since="2"
                 requirement="rfc8205-5.2-check-${check} ${also}"/>
  </steps>
</scenario>
