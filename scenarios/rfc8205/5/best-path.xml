<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/best-path">
  <title>The length of a path is the sum of its pCounts</title>
  <cases>
    <case name="prepends-count" long="64497*3" short="64498 64496"/>
    <case name="hidden-as-does-not" long="64497 64499 64496" short="64498 64510*0 64511*0 64496"/>
    <case name="sum-over-255" long="64497*255 64496*2" short="64498 64499 64496"/>
  </cases>

  <topology>
    <router name="long" as="64497"/>
    <router name="short" as="64498"/>
    <router name="target" as="64500" under-test="true"/>
    <link between="long target"/>
    <link between="short target"/>
  </topology>

  <steps>
    <announce from="long" prefix="192.0.2.0/24" secure-path="${long}"/>
    <expect-best at="target" from="long" prefix="192.0.2.0/24" requirement="rfc4271-9.1.2-select"/>

    <announce from="short" prefix="192.0.2.0/24" secure-path="${short}"/>
    <expect-best at="target" from="short" prefix="192.0.2.0/24"
                 requirement="rfc8205-5-use-secure-path"/>
  </steps>
</scenario>
