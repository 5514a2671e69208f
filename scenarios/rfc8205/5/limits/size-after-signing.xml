<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/limits/size-after-signing" since="3">
  <title>No UPDATE is over 4,096 octets after signing, and one that has room is signed</title>
  <description>
    A hop adds 98 to 100 octets, so some of these routes end up on each side of the limit. The
    sender's rules catch a message that is too long.
  </description>
  <include file="../../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64498 64496">
      <fault kind="message-size" value="3960"/>
    </announce>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" size="3994"/>
        <case n="2" size="3996"/>
        <case n="3" size="3997"/>
        <case n="4" size="3998"/>
        <case n="5" size="3999"/>
        <case n="6" size="4000"/>
        <case n="7" size="4004"/>
        <case n="8" size="4012"/>
        <case n="9" size="4020"/>
        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24"
                  secure-path="64497 64498 64496">
          <fault kind="message-size" value="${size}"/>
        </announce>
        <either unless="${sending}" requirement="rfc8205-4.1-message-size">
          <expect from="target" to="receiver" prefix="198.18.${n}.0/24" signatures="valid"/>
          <expect from="target" to="receiver" prefix="198.18.${n}.0/24" signatures="absent"/>
          <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24"/>
        </either>
      </for-each>
    </for-each>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
