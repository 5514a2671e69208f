<?xml version="1.0" encoding="UTF-8"?>
<!-- The step that undoes authorize.xml. -->
<fragment format="1">
  <update-rpki>
    <aspa if="${aspa}" customer="64499" providers="64505"/>
    <roa unless="${aspa}" prefix="198.18.0.0/16" max-length="24" as="64499" withdraw="true"/>
    <roa unless="${aspa}" prefix="2001:db8::/32" max-length="48" as="64499" withdraw="true"/>
  </update-rpki>
</fragment>
