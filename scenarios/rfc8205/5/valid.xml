<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/valid">
  <title>Sound paths are Valid, whatever the ROAs say</title>
  <cases>
    <case name="origin" path="64497"/>
    <case name="ipv6" path="64497 64496" prefix="2001:db8:1::/48"/>
    <case name="eight-hops" path="64497 65536 65537 65538 65539 65540 4200000000 64496"/>
    <case name="pcounts" path="64497*255 64498*0 64496*2"/>
    <case name="host-route" path="64497 64496" prefix="192.0.2.1/32"/>
    <case name="origin-invalid" path="64497 64498"/>
  </cases>
  <let name="prefix" value="192.0.2.0/24"/>
  <include file="../../shared/line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" max-length="32" as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="${prefix}" secure-path="${path}"/>
    <expect-verdict at="target" from="sender" prefix="${prefix}" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
  </steps>
</scenario>
