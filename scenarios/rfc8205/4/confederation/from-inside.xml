<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/confederation/from-inside">
  <title>A route that begins in a confederation leaves it with the identifier as origin</title>
  <include file="../../../shared/confederation.xml"/>

  <steps>
    <announce from="exit" prefix="192.0.2.0/24"/>

    <expect from="exit" to="inner" prefix="192.0.2.0/24" secure-path="(65002)" signatures="valid"
            requirement="rfc8205-4.3-member-segment"/>
    <expect from="inner" to="border" prefix="192.0.2.0/24" unchanged-from="exit"
            requirement="rfc8205-4.3-within-member-as rfc8205-4.1-keep-in-ibgp"/>
    <expect from="border" to="sender" prefix="192.0.2.0/24" secure-path="64500" signatures="valid"
            requirement="rfc8205-4.3-leaving rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
