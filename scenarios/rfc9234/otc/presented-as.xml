<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/otc/presented-as">
  <title>OTC has the AS that the router presents, not its global or Member-AS</title>
  <cases>
    <case name="local-as" as="64500" local-as="64510" confederation="" otc="64510"
          rule="rfc9234-6-presented-as"/>
    <case name="confederation" as="65001" local-as="" confederation="64500" otc="64500"
          rule="rfc9234-5-confederation-identifier"/>
  </cases>

  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="${as}" confederation="${confederation}" under-test="true"
            bgpsec="false"/>
    <router name="customer" as="64502" bgpsec="false"/>
    <link customer="sender" provider="target"/>
    <link customer="customer" provider="target" roles="true">
      <end router="target" local-as="${local-as}"/>
    </link>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect from="target" to="customer" prefix="192.0.2.0/24" otc="${otc}" requirement="${rule}"/>
  </steps>
</scenario>
