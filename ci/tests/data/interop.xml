<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="interop/roles">
  <title>Two implementations agree on their roles, and one reads the other's OTC</title>

  <topology>
    <router name="origin" as="64496"/>
    <router name="provider" as="64500" under-test="true"/>
    <router name="customer" as="64501" under-test="true"/>
    <router name="stub" as="64502"/>

    <link customer="origin" provider="provider"/>
    <link customer="customer" provider="provider" roles="true"/>
    <link customer="stub" provider="customer"/>
  </topology>

  <steps>
    <announce from="origin" prefix="192.0.2.0/24"/>

    <expect from="provider" to="customer" prefix="192.0.2.0/24" as-path="64500 64496" otc="64500"/>
    <expect from="customer" to="stub" prefix="192.0.2.0/24" length="3" otc="64500"/>
  </steps>
</scenario>
