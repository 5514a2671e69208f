<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/origin/nested" since="3">
  <title>States follow ROAs that lie within one another, changed singly and together</title>
  <description>
    An outer ROA for AS 64496 covers both routes, and an inner one for AS 64499 covers the second.
    Both routes come from AS 64496. Each change is in one family only.
  </description>
  <let name="add-outer" value=""/>
  <let name="drop-outer" value=""/>
  <let name="add-inner" value=""/>
  <let name="drop-inner" value=""/>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <for-each>
      <case outer="198.18.0.0/16" max="24" inner="198.18.128.0/20"
            beside="198.18.0.0/24" within="198.18.143.0/24"/>
      <case outer="2001:db8::/32" max="48" inner="2001:db8:8000::/36"
            beside="2001:db8::/48" within="2001:db8:8fff::/48"/>
      <announce from="sender" prefix="${beside} ${within}" as-path="64497 64496"/>
      <for-each>
        <case add-inner="true" first="not-found" second="invalid"/>
        <case add-outer="true" first="valid" second="valid"/>
        <case drop-outer="true" first="not-found" second="invalid"/>
        <case add-outer="true" drop-inner="true" first="valid" second="valid"/>
        <case drop-outer="true" add-inner="true" first="not-found" second="invalid"/>
        <case drop-inner="true" first="not-found" second="not-found"/>
        <update-rpki>
          <roa if="${add-outer}${drop-outer}" prefix="${outer}" max-length="${max}" as="64496"
               withdraw="${drop-outer}"/>
          <roa if="${add-inner}${drop-inner}" prefix="${inner}" as="64499"
               withdraw="${drop-inner}"/>
        </update-rpki>
        <expect-verdict at="target" from="sender" prefix="${beside}" origin="${first}"
                        requirement="rfc6811-4-revalidate"/>
        <expect-verdict at="target" from="sender" prefix="${within}" origin="${second}"
                        requirement="rfc6811-4-revalidate"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
