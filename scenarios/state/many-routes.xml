<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/many-routes" since="3">
  <title>One record decides the fate of 300 routes</title>
  <cases>
    <case name="aspa" aspa="true" in="aspa-5.6-keep-invalid" out="aspa-5.2-authorized"/>
    <case name="origin" aspa="false" in="rfc6811-4-revalidate" out="rfc6811-4-revalidate"/>
  </cases>
  <let name="reject" value="${name}-invalid"/>
  <let name="net" value="2001:db8:"/>
  <let name="arrive" value=""/>
  <let name="authorize" value=""/>
  <let name="revoke" value=""/>
  <include file="../shared/plain-line.xml"/>
  <include file="../shared/disputed-origin.xml"/>

  <steps>
    <for-each>
      <case arrive="true"/>
      <case authorize="true"/>
      <case revoke="true"/>
      <include if="${authorize}" file="../shared/authorize.xml"/>
      <include if="${revoke}" file="../shared/revoke.xml"/>
      <for-each>
        <case h="1"/> <case h="2"/> <case h="3"/>
        <for-each>
          <case t="0"/> <case t="1"/> <case t="2"/> <case t="3"/> <case t="4"/>
          <case t="5"/> <case t="6"/> <case t="7"/> <case t="8"/> <case t="9"/>
          <announce if="${arrive}" from="sender" as-path="64497 64499"
                    prefix="${net}${h}${t}0::/48 ${net}${h}${t}1::/48 ${net}${h}${t}2::/48
                            ${net}${h}${t}3::/48 ${net}${h}${t}4::/48 ${net}${h}${t}5::/48
                            ${net}${h}${t}6::/48 ${net}${h}${t}7::/48 ${net}${h}${t}8::/48
                            ${net}${h}${t}9::/48"/>
        </for-each>
        <!-- The first, one inside and the last of each hundred stand for the rest. -->
        <for-each>
          <case n="00"/> <case n="57"/> <case n="99"/>
          <expect if="${authorize}" from="target" to="receiver" prefix="${net}${h}${n}::/48"
                  requirement="${in}"/>
          <expect-none if="${revoke}" from="target" to="receiver" prefix="${net}${h}${n}::/48"
                       requirement="${out}"/>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
