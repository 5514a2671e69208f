<?xml version="1.0" encoding="UTF-8"?>
<!--
  RPKI data for 198.18.0.0/16 and 2001:db8::/32, as ASPAs or as ROAs. Routes from origin 64496 are
  sound, those from 64510 are not, and those from 64499 are not until authorize.xml says so.
-->
<fragment format="1">
  <rpki>
    <aspa if="${aspa}" customer="64496" providers="64497 64498 64501"/>
    <aspa if="${aspa}" customer="64499" providers="64505"/>
    <aspa if="${aspa}" customer="64510" providers="64505"/>
    <roa unless="${aspa}" prefix="198.18.0.0/16" max-length="24" as="64496"/>
    <roa unless="${aspa}" prefix="2001:db8::/32" max-length="48" as="64496"/>
  </rpki>
</fragment>
