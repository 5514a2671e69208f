<?xml version="1.0" encoding="UTF-8"?>
<!-- The target (64500), a customer of it (64502), and a neighbour (64497) whose relation a case gives. -->
<fragment format="1">
  <let name="customer" value=""/>
  <let name="provider" value=""/>
  <let name="peers" value=""/>
  <let name="route-server" value=""/>
  <let name="client" value=""/>
  <let name="transparent" value=""/>
  <let name="reject" value=""/>
  <let name="roles" value=""/>
  <let name="strict-roles" value=""/>
  <!-- The values of role capabilities that the neighbour adds to its OPEN. -->
  <let name="role" value=""/>
  <let name="second-role" value=""/>

  <topology>
    <router name="neighbour" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="${reject}"/>
    <router name="downstream" as="64502" bgpsec="false"/>

    <link customer="${customer}" provider="${provider}" peers="${peers}"
          route-server="${route-server}" client="${client}" transparent="${transparent}">
      <end router="target" roles="${roles}" strict-roles="${strict-roles}"/>
      <end router="neighbour">
        <open if="${role}">
          <capability code="9">${role}</capability>
          <capability code="9" if="${second-role}">${second-role}</capability>
        </open>
      </end>
    </link>
    <link customer="downstream" provider="target"/>
  </topology>
</fragment>
