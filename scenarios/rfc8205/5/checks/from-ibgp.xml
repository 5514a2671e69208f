<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/checks/from-ibgp" since="3">
  <title>From iBGP, all checks hold but those on the neighbour's own segment</title>
  <let name="fault" value=""/>
  <let name="value" value=""/>
  <let name="path" value="64497 64496"/>

  <topology>
    <router name="ingress" as="64500"/>
    <router name="plain" as="64500" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" reject="bgpsec-not-valid"/>
    <router name="receiver" as="64502"/>
    <link between="ingress target"/>
    <link between="plain target"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" check="1" fault="stray-at-end" value="1"/>
        <case n="2" check="1" fault="no-block"/>
        <case n="3" check="3" fault="missing-signature"/>
        <case n="4" check="3" fault="extra-signature"/>
        <case n="5" check="4" fault="as-path-beside"/>
        <case n="6" check="5" path="(64497) 64496"/>
        <case n="7" check="5" path="64497 (64496)"/>
        <case n="8" check="8" path="64497 64500 64496"/>
        <case n="9" check="8" path="64500 64496"/>

        <announce if="${sending}" from="ingress" prefix="198.18.${n}.0/24" secure-path="${path}">
          <fault if="${fault}" kind="${fault}" value="${value}"/>
        </announce>
        <expect-none unless="${sending}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                     requirement="rfc8205-5.2-check-${check}"/>
      </for-each>
    </for-each>

    <for-each>
      <case n="10" path="64510*0 64497"/>
      <case n="11" path="64510*0 64505*0 64497"/>
      <case n="12" path="64497 64510*0 64496"/>
      <announce from="ingress" prefix="198.18.${n}.0/24" secure-path="${path}"/>
      <expect from="target" to="receiver" prefix="198.18.${n}.0/24"
              requirement="rfc8206-5.3-accept-in-ibgp"/>
    </for-each>

    <!-- Only a BGPsec neighbour may leave both path attributes out. -->
    <announce from="plain" prefix="192.0.2.0/24" as-path="empty">
      <attribute type="2" mode="remove"/>
    </announce>
    <expect-none from="target" to="receiver" prefix="192.0.2.0/24"
                 requirement="rfc7606-3-mandatory"/>
    <expect-session at="target" with="ingress" state="up"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
