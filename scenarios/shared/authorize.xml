<?xml version="1.0" encoding="UTF-8"?>
<!-- A step for disputed-origin.xml: the routes from origin 64499 become sound. -->
<fragment format="1">
  <update-rpki>
    <aspa if="${aspa}" customer="64499" providers="64497 64498 64501 64505"/>
    <roa unless="${aspa}" prefix="198.18.0.0/16" max-length="24" as="64499"/>
    <roa unless="${aspa}" prefix="2001:db8::/32" max-length="48" as="64499"/>
  </update-rpki>
</fragment>
